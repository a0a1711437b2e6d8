'use client';

import { createContext, type Context } from 'react';
import type { Slotted } from '../../slots/mergeSlots.js';

/** Takes the overrides of `ButtonContext` past React Aria's popover and dialog, which replace it. */
export const ArrowOverridesContext: Context<Slotted['slots']> =
  createContext<Slotted['slots']>(undefined);
