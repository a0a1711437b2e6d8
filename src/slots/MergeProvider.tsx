'use client';

import { useContext, useMemo, type Context, type ReactNode } from 'react';
import { withOverride } from './layers.js';
import type { MergeValue } from './mergeSlots.js';

/** A list of `[context, value]` pairs, each value typed by its own context. */
export type MergeValues<T extends readonly unknown[]> = {
  [Index in keyof T]: readonly [Context<T[Index]>, NoInfer<MergeValue<T[Index]>>];
};

export interface MergeProviderProps<T extends readonly unknown[]> {
  /** The contexts to add to, and what to add. Later pairs win over earlier ones. */
  values: MergeValues<T>;
  children?: ReactNode;
}

interface MergeProps {
  context: Context<unknown>;
  value: unknown;
  children: ReactNode;
}

function Merge({ context, value, children }: MergeProps) {
  const { Provider } = context;
  const outer = useContext(context);
  const merged = useMemo(() => withOverride(outer, value), [outer, value]);
  return <Provider value={merged}>{children}</Provider>;
}

/** Adds props to the parts below it, keeping whatever their contexts already hold. */
export function MergeProvider<T extends readonly unknown[] | []>({
  values,
  children,
}: MergeProviderProps<T>): ReactNode {
  return (values as readonly (readonly [Context<unknown>, unknown])[]).reduceRight(
    (inner, [context, value]) => (
      <Merge context={context} value={value}>
        {inner}
      </Merge>
    ),
    children,
  );
}
