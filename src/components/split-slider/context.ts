'use client';

import { createContext, useContext, type Context, type ReactNode } from 'react';
import { invariant } from '../../model/props/invariant.js';
import type { Variant } from '../../theme/props.js';
import type { Split } from './useSplitControl.js';

export interface SplitView extends Split {
  caption: ReactNode;
  variant: Variant | undefined;
  /** Where segments put the names that do not fit. */
  legend: HTMLElement | null;
  setLegend(legend: HTMLElement | null): void;
}

export const SplitContext: Context<SplitView | null> = createContext<SplitView | null>(null);

export function useParentSplit(part: string): SplitView {
  const split = useContext(SplitContext);
  invariant(split, part, 'it must be inside a split slider. Wrap it in <SplitSlider>.');
  return split;
}
