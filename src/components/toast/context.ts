'use client';

import { createContext, type Context } from 'react';
import type { Queue, QueuedToast } from './types.js';

/** Which toast of which queue is being rendered. */
export interface Place {
  queue: Queue;
  id: string;
}

export interface RaisedPlace extends Place {
  toast: QueuedToast;
  /** Changes with what the toast is given, so that content that has thrown gets another try. */
  attempt: unknown;
}

/** Set around a toast that a function raised. */
export const RaisedContext: Context<RaisedPlace | null> = createContext<RaisedPlace | null>(null);

export interface Trigger {
  isOpen: boolean;
  setOpen(isOpen: boolean): void;
  /** Each press starts the toast's time again. */
  presses: number;
}

export const TriggerContext: Context<Trigger | null> = createContext<Trigger | null>(null);
