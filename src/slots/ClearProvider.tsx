'use client';

import type { Context, ReactNode } from 'react';

export interface ClearProviderProps<T extends readonly unknown[]> {
  /** The contexts to stop here. */
  values: readonly [...{ [Index in keyof T]: Context<T[Index]> }];
  children?: ReactNode;
}

/** A boundary that keeps the props in the given contexts from reaching the parts below it. */
export function ClearProvider<T extends readonly unknown[]>({
  values,
  children,
}: ClearProviderProps<T>): ReactNode {
  return (values as readonly Context<unknown>[]).reduce(
    (inner, { Provider }) => <Provider value={null}>{inner}</Provider>,
    children,
  );
}
