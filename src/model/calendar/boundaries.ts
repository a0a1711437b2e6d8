import { startOfMonth, startOfWeek, startOfYear, type CalendarDate } from '@internationalized/date';
import { modulo, type Interval } from '../math/numbers.js';
import type { Timeline } from './Timeline.js';
import { countsTime, lengthOf, UNITS, type DateUnit } from './units.js';

/** A rhythm of calendar boundaries, such as every sixth hour of the day. */
export interface Period {
  unit: Exclude<DateUnit, 'quarter'>;
  count: number;
}

export function lengthOfPeriod({ unit, count }: Period): number {
  return lengthOf(UNITS[unit]) * count;
}

/** Boundaries within a day go by the clock on the wall, so an hour that repeats has two. */
function* clockBoundaries(timeline: Timeline, size: number, from: number) {
  const pastBoundary = (time: number) =>
    modulo(time + (timeline.isZoned ? timeline.at(time).offset : 0), size);
  let time = from - pastBoundary(from);
  for (let past = pastBoundary(time); ;) {
    if (!past) yield time;
    const previous = time;
    time += size - past;
    past = pastBoundary(time);
    // The clock jumped ahead, so the boundary came sooner.
    const sooner = time - past;
    const hasOvershot = past > 0 && sooner > previous && !pastBoundary(sooner);
    if (hasOvershot) {
      time = sooner;
      past = 0;
    }
  }
}

/** The years since one whose number is round. Some eras count down, and none has a year 0. */
function yearsPast(date: CalendarDate, count: number) {
  if (date.calendar.isInverseEra?.(date)) return modulo(-date.year, count);
  return Math.min(date.year % count, date.year - 1);
}

function* dayBoundaries(timeline: Timeline, { unit, count }: Period, from: number, locale: string) {
  const align = (date: CalendarDate) => {
    if (unit === 'week') return startOfWeek(date, locale);
    if (unit === 'month') return startOfMonth(date).subtract({ months: (date.month - 1) % count });
    if (unit === 'year') return startOfYear(date.subtract({ years: yearsPast(date, count) }));
    return date;
  };
  let date = align(timeline.dayAt(from));
  for (;;) {
    yield timeline.toTime(date);
    const ahead = date.add({ [`${unit}s`]: count });
    // A thirteenth month or a new era cuts a period short.
    const next = [align(ahead), ahead].find((candidate) => candidate.compare(date) > 0);
    if (!next) return;
    date = next;
  }
}

/** The boundaries of a period in a window, after the last one at or before its start. */
export function boundariesIn(
  timeline: Timeline,
  period: Period,
  [start, end]: Interval,
  locale: string,
): number[] {
  const found: number[] = [];
  const all = countsTime(UNITS[period.unit])
    ? clockBoundaries(timeline, lengthOfPeriod(period), Math.floor(start))
    : dayBoundaries(timeline, period, Math.floor(start), locale);
  for (const time of all) {
    if (time > end) break;
    if (time !== found.at(-1)) found.push(time);
  }
  return found;
}
