import {
  fromAbsolute,
  GregorianCalendar,
  toCalendar,
  toCalendarDate,
  toCalendarDateTime,
  type Calendar,
  type CalendarDate,
  type DateTimeDuration,
  type DateValue,
  type ZonedDateTime,
} from '@internationalized/date';
import { memoize } from './memoize.js';
import { DAY, lengthOf, multiply, SECOND } from './units.js';

/** `date` is a `CalendarDate`, `time` a `CalendarDateTime`; anything else names a time zone. */
export type DateKind = 'date' | 'time' | (string & {});

export function kindOf(date: DateValue): DateKind {
  if ('timeZone' in date) return date.timeZone;
  return 'hour' in date ? 'time' : 'date';
}

/** A century's days, so that a histogram's dates can come in any order. */
const MOST_DAYS = 36_600;

/**
 * Turns dates into the milliseconds that the engine slides, and back. A date without a zone is
 * taken as UTC, where every day is as long as the next, so the browser's own zone never matters.
 */
export class Timeline {
  readonly isZoned: boolean;
  readonly hasTime: boolean;
  readonly zone: string;
  /** A time as it is displayed. */
  readonly at: (time: number) => ZonedDateTime;
  readonly #startOf: (julianDay: number) => number;

  /** `calendar` is the one displayed, in which months and years are counted. */
  constructor(
    kind: DateKind,
    readonly calendar: Calendar,
  ) {
    this.hasTime = kind !== 'date';
    this.isZoned = this.hasTime && kind !== 'time';
    this.zone = this.isZoned ? kind : 'UTC';
    // Each look at a zone's rules goes through `Intl`, and a scroll asks about the same times again.
    this.at = memoize((time) => toCalendar(fromAbsolute(time, this.zone), calendar));
    this.#startOf = memoize(
      (day) => new GregorianCalendar().fromJulianDay(day).toDate(this.zone).getTime(),
      MOST_DAYS,
    );
  }

  toTime(date: DateValue): number {
    if (this.isZoned && 'timeZone' in date) return date.toDate().getTime();
    const day = date.calendar.toJulianDay(date);
    const start = this.#startOf(day);
    if (!this.hasTime || !('hour' in date)) return start;
    const hasClockChange = this.#startOf(day + 1) - start !== DAY;
    if (hasClockChange) return toCalendarDateTime(date).toDate(this.zone).getTime();
    return start + ((date.hour * 60 + date.minute) * 60 + date.second) * SECOND + date.millisecond;
  }

  dayAt(time: number): CalendarDate {
    return toCalendarDate(this.at(time));
  }

  /** A time as a date of the same type, zone and calendar as `model`. */
  like<D extends DateValue>(model: D, time: number): D {
    const zone = this.isZoned && 'timeZone' in model ? model.timeZone : this.zone;
    const gregorian = fromAbsolute(Math.round(time), zone);
    const converted = toCalendar(gregorian, model.calendar);
    // A calendar has no date for a time before its first era.
    const date = converted.compare(gregorian) ? gregorian : converted;
    if (this.isZoned) return date as D;
    return (this.hasTime ? toCalendarDateTime(date) : toCalendarDate(date)) as D;
  }

  startOfDay(time: number): number {
    return this.isZoned ? this.toTime(this.dayAt(time)) : Math.floor(time / DAY) * DAY;
  }

  add(time: number, duration: DateTimeDuration, count = 1): number {
    const { years, months, weeks, days, ...clock } = multiply(duration, count);
    if (!years && !months && (!this.isZoned || (!weeks && !days))) {
      return time + lengthOf(duration) * count;
    }
    // A day that a clock change starts at 01:00 must not make every later day start then.
    const from = time === this.startOfDay(time) ? this.dayAt(time) : this.at(time);
    return this.toTime(from.add({ years, months, weeks, days })) + lengthOf(clock);
  }
}
