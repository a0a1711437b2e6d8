'use client';

import { createContext, useContext, type Context } from 'react';
import { invariant } from '../../model/props/invariant.js';
import type { Frame } from '../../control/context.js';

/** What stays the same during a drag. */
type Pad = Pick<Frame, 'control' | 'isDisabled'>;

export const PadContext: Context<Pad | null> = createContext<Pad | null>(null);

export function usePad(part: string): Pad {
  const pad = useContext(PadContext);
  invariant(pad, part, 'it must be inside a pad. Wrap it in <XYPad>.');
  return pad;
}
