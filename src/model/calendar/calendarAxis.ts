import type { DateTimeDuration } from '@internationalized/date';
import { createAxis, withExtraStops, type Axis } from '../axes/axis.js';
import type { Interval } from '../math/numbers.js';
import { linearScale } from '../axes/scales.js';
import { gridStops, type Stops } from '../axes/stops.js';
import { memoize } from './memoize.js';
import type { Timeline } from './Timeline.js';
import { countsTime, DAY, lengthOf, UNITS } from './units.js';

export interface CalendarAxis extends Axis {
  /** How many stops lie below a value. */
  indexOf(value: number): number;
}

/**
 * Each stop is counted from `origin`, not from the one before, so a short month causes no drift.
 * `min` stands in for the last stop at or before it.
 */
function calendarStops(
  timeline: Timeline,
  [min, max]: Interval,
  step: DateTimeDuration,
  origin: number,
): Stops {
  const at = memoize((count: number) => timeline.add(origin, step, count));
  const length = lengthOf(step);
  const countTo = (value: number) => {
    let count = Math.floor((value - origin) / length);
    // A lunar year is 3% short of the estimate, which a second guess makes up.
    count += Math.trunc((value - at(count)) / length);
    // Calendars stop adding at their first and their last year.
    while (at(count) > value && at(count - 2) < at(count)) count--;
    while (at(count + 1) <= value && at(count + 2) > at(count)) count++;
    return count;
  };
  const first = origin === min ? 0 : countTo(min);
  const indexOf = (value: number) =>
    value < min ? -1 : Math.max(countTo(Math.min(value, max)) - first, 0);
  return { at: (index) => (index ? at(first + index) : min), indexOf, last: indexOf(max) };
}

export function createCalendarAxis(
  timeline: Timeline,
  bounds: Interval,
  step: DateTimeDuration,
  pageSteps: number,
  origin: number = bounds[0],
): CalendarAxis {
  const [min, max] = bounds;
  const scale = linearScale(min, max);
  const stops = calendarStops(timeline, bounds, step, origin);
  const base = createAxis(min, max, stops, scale);
  const isStop = (value: number) => base.floor(value) === value;
  /** Whole days keep the time on the clock, also across a clock change. */
  const carryByDays = (value: number, from: number, to: number) => {
    const days = countsTime(step) ? 0 : Math.round((to - from) / DAY);
    return timeline.add(value, UNITS.day, days) + to - timeline.add(from, UNITS.day, days);
  };

  const regular: Axis = {
    ...base,
    pageSteps,
    step(value, count) {
      const next = base.step(value, count);
      // A day that a zone left out is the same stop as the day after it.
      return next === value ? base.step(value, count + Math.sign(count)) : next;
    },
    carry(value, from, to) {
      if (!isStop(from)) return carryByDays(value, from, to);
      const count = stops.indexOf(to) - stops.indexOf(from);
      const index = stops.indexOf(value);
      if (isStop(value)) return stops.at(index + count);
      const next = stops.at(index + 1);
      const isLastDay = (step.months || step.years) && timeline.add(value, UNITS.day) >= next;
      if (!isLastDay) return timeline.add(value, step, count);
      // The last day of a month stays the last day, at the same time on the clock.
      return timeline.add(value, UNITS.day, Math.round((stops.at(index + 1 + count) - next) / DAY));
    },
  };
  const fine = createAxis(min, max, gridStops(min, max, timeline.hasTime ? 1 : DAY), scale);
  const axis = withExtraStops(regular, [max]);
  return {
    ...axis,
    step: (value, count) =>
      count > 0 && stops.indexOf(value) + count > stops.last ? max : regular.step(value, count),
    fine: { ...fine, carry: carryByDays },
    stopAt: stops.at,
    indexOf: (value) => (value >= max && axis.regular ? stops.last + 1 : stops.indexOf(value)),
  };
}

/** An axis that passes over the stops that fail a test. */
export function skipping<A extends Axis>(axis: A, isSkipped: (value: number) => boolean): A {
  // The limits are sought at every render, perhaps across months of minutes.
  const found = new Map<string, number>();
  const seek = (from: number, sign: number) => {
    let value = found.get(`${from} ${sign}`) ?? from;
    while (Number.isFinite(value) && isSkipped(value)) {
      const next = axis.step(value, sign);
      value = next === value ? sign * Infinity : next;
    }
    found.set(`${from} ${sign}`, value);
    return value;
  };
  return {
    ...axis,
    floor: (value) => seek(axis.floor(value), -1),
    ceil: (value) => seek(axis.ceil(value), 1),
    step(value, count) {
      const [target, sign] = [axis.step(value, count), Math.sign(count)];
      return (
        [seek(target, sign), seek(target, -sign)].find(
          (stop) => Number.isFinite(stop) && (stop - value) * sign > 0,
        ) ?? value
      );
    },
  };
}
