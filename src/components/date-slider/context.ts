'use client';

import { createContext, useContext, type Context } from 'react';
import { invariant } from '../../model/props/invariant.js';
import type { Interval } from '../../model/math/numbers.js';
import type { Calendar } from './useCalendar.js';

export interface Zoom {
  /** Magnifies, and keeps the date at a position of the track there, or brings it to `target`. */
  by(factor: number, position: number, target?: number): void;
  canZoomIn: boolean;
  canZoomOut: boolean;
}

/** The stretch of time that a track shows. */
export interface View {
  window: Interval;
  /** Asks for another stretch. It is kept within the bounds. */
  show(window: Interval): void;
  /** The pixels of track that the window takes, if it scrolls. */
  length?: number;
  /** There if the user may zoom. */
  zoom?: Zoom;
}

export const CalendarContext: Context<Calendar | null> = createContext<Calendar | null>(null);
export const TimelineViewContext: Context<View | null> = createContext<View | null>(null);

export function useParentCalendar(part: string): Calendar {
  const calendar = useContext(CalendarContext);
  invariant(calendar, part, 'it must be inside a date slider. Wrap it in <DateSlider>.');
  return calendar;
}
