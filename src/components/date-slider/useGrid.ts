import type { DateTimeDuration } from '@internationalized/date';
import { useState } from 'react';
import { DAY, lengthOf, MINUTE } from '../../model/calendar/units.js';
import type { Interval } from '../../model/math/numbers.js';

/** How stops stay in place between bounds that are read from the clock at each render. */
export interface Grid {
  /** The time that stops are counted from. */
  origin: number;
  /** Whether the earliest date follows the clock, and so says nothing of where stops belong. */
  isLive: boolean;
  /** Times this close are the same to a user, as only the clock has come between them. */
  slack: number;
}

/** Without `hasMin` the earliest date is a stand-in, which the real one has not crept from. */
export function useGrid([min, max]: Interval, step: DateTimeDuration, hasMin: boolean): Grid {
  const length = lengthOf(step);
  // Nobody writes a bound with seconds for steps of minutes, or with milliseconds at all.
  const isFromClock = (time: number) => time % (length < MINUTE ? 1000 : MINUTE) !== 0;
  const [last, setLast] = useState({ min, hasMin, origin: min, hasCrept: false });

  let current = last;
  if (min !== last.min || hasMin !== last.hasMin) {
    const shift = Math.abs(min - last.min);
    const hasCrept =
      last.hasMin && hasMin && (shift <= MINUTE || (shift < DAY && isFromClock(min)));
    current = { min, hasMin, origin: hasCrept ? last.origin : min, hasCrept };
    setLast(current);
  }
  const isLive = current.hasCrept || isFromClock(min);
  const slack = isLive || isFromClock(max) ? Math.min(length / 2, MINUTE) : 0;
  return { origin: current.origin, isLive, slack };
}
