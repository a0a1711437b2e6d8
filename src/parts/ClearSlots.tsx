import type { ReactNode } from 'react';
import { ClearProvider } from '../slots/ClearProvider.js';
import { ButtonContext } from './button/Button.js';
import { GroupContext } from './field/Group.js';
import { InputContext } from './field/Input.js';
import { LabelContext } from './text/Label.js';
import { TextContext } from './text/Text.js';

/** Keeps a parent's slot props out of an overlay, a layer or a slide. */
export function ClearSlots({ children }: { children: ReactNode }): ReactNode {
  return (
    <ClearProvider values={[ButtonContext, GroupContext, InputContext, LabelContext, TextContext]}>
      {children}
    </ClearProvider>
  );
}
