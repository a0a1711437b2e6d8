'use client';

import { createContext, useContext, type ReactNode } from 'react';
import { ClearProvider } from '../slots/ClearProvider.js';
import type { ThemeProps } from '../theme/props.js';
import { ThemeContext } from '../theme/ThemeProvider.js';
import { ButtonContext } from './button/Button.js';
import { GroupContext } from './field/Group.js';
import { InputContext } from './field/Input.js';
import { LabelContext } from './text/Label.js';
import { TextContext } from './text/Text.js';

interface Props {
  children: ReactNode;
}

const OuterThemeContext = createContext<ThemeProps>({});

/** Keeps a parent's slot props out of an overlay or a layer. */
export function ClearSlots({ children }: Props): ReactNode {
  return (
    <ClearProvider values={[ButtonContext, GroupContext, InputContext, LabelContext, TextContext]}>
      {children}
    </ClearProvider>
  );
}

/** Notes the theme from above a component, for its `Content`. */
export function ContentBoundary({ children }: Props): ReactNode {
  return (
    <OuterThemeContext.Provider value={useContext(ThemeContext)}>
      {children}
    </OuterThemeContext.Provider>
  );
}

/** The user's own content, which gets neither the slot props nor the theme of the parts around it. */
export function Content({ children }: Props): ReactNode {
  return (
    <ThemeContext.Provider value={useContext(OuterThemeContext)}>
      <ClearSlots>{children}</ClearSlots>
    </ThemeContext.Provider>
  );
}
