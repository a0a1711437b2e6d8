'use client';

import { createContext, useContext, type Context, type ReactNode } from 'react';
import { GroupContext, type GroupProps } from './Group.js';
import { provide } from '../../slots/usePublish.js';

/** The ids that name a group around the picker. */
export const OuterNameContext: Context<string | undefined> = createContext<string | undefined>(
  undefined,
);

/** A group within one of the same name would be said twice, so it is left to the outer. */
export function NamedOnce({ children }: { children: ReactNode }): ReactNode {
  const outerName = useContext(OuterNameContext);
  const group = useContext(GroupContext) as GroupProps | null;
  const isRepeated = !!outerName && group?.['aria-labelledby'] === outerName;
  const unnamed: GroupProps = {
    ...group,
    role: 'presentation',
    'aria-labelledby': undefined,
    'aria-describedby': undefined,
  };
  return provide(GroupContext, isRepeated ? unnamed : group)(children);
}
