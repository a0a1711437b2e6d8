import type { ReactNode } from 'react';
import { ClearProvider } from '../slots/ClearProvider.js';
import { ButtonContext } from './button/Button.js';
import { GroupContext } from './field/Group.js';
import { InputContext } from './field/Input.js';
import { LabelContext } from './text/Label.js';
import { TextContext } from './text/Text.js';

/** Keeps a parent's slot props out of content that is not one of its parts. */
export function Content({ children }: { children: ReactNode }): ReactNode {
  return (
    <ClearProvider values={[ButtonContext, GroupContext, InputContext, LabelContext, TextContext]}>
      {children}
    </ClearProvider>
  );
}
