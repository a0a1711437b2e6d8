import type { Interval } from '../math/numbers.js';

/** In pixels. Firefox ignores an element wider than about 17 million. */
const LONGEST_SCROLL = 8e6;

/** How a scroller's position stands for a window. All lengths are pixels from its inline start. */
export interface Scrolling {
  /** How far it can scroll. */
  distance: number;
  /** How far it is scrolled for the present window. */
  offset: number;
  windowAt(offset: number): Interval;
}

/** The scrolling for a window that takes `length` pixels, and moves within the given bounds. */
export function scrollingOf(
  [start, end]: Interval,
  [min, max]: Interval,
  length: number,
): Scrolling {
  const hidden = max - min - (end - start);
  if (!hidden) return { distance: 0, offset: 0, windowAt: () => [start, end] };
  const distance = Math.min(Math.round((hidden / (end - start)) * length), LONGEST_SCROLL);
  return {
    distance,
    offset: ((start - min) / hidden) * distance,
    windowAt(offset) {
      const from = min + (offset / distance) * hidden;
      return [from, from + end - start];
    },
  };
}
