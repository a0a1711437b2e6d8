import type { ReactNode } from 'react';
import { lengthOf } from '../../model/calendar/units.js';
import { clamp, type Interval } from '../../model/math/numbers.js';
import { useClass } from '../../theme/useLook.js';
import { stretch } from '../../control/placement.js';
import { dateSliderClasses } from './recipe.js';
import type { Calendar } from './useCalendar.js';

/** The least pixels for an unavailable day to be worth drawing. */
const LEAST_CELL = 2;

interface UnavailableProps {
  calendar: Calendar;
  window: Interval;
  length: number;
}

/** Hatches the rail over each run of unavailable dates. */
export function Unavailable({
  calendar,
  window: [start, end],
  length,
}: UnavailableProps): ReactNode {
  const unavailableClass = useClass(dateSliderClasses.unavailable);
  const { availability, timeline, axis } = calendar;
  const cell = availability && lengthOf(availability.cell);
  if (!cell || (cell / (end - start)) * length < LEAST_CELL) return null;

  const runs: [number, number][] = [];
  const first = timeline.hasTime
    ? (axis.regular ?? axis).step(start, -1)
    : timeline.startOfDay(start);
  for (const [from, to] of availability.cellsIn([first, end], true)) {
    const last = runs.at(-1);
    if (last && last[1] >= from) last[1] = to;
    else runs.push([from, to]);
  }
  // A date is a point on the track, so its cell is drawn around it.
  const place = (time: number) => clamp((time - cell / 2 - start) / (end - start), 0, 1);
  return runs.map(([from, to]) => (
    <span
      key={from}
      className={unavailableClass}
      style={stretch('horizontal', place(from), place(to))}
    />
  ));
}
