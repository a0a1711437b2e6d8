import {
  CalendarDate,
  type AnyCalendarDate,
  type Calendar,
  type CalendarIdentifier,
} from '@internationalized/date';
import { DAY } from './units.js';

const JULIAN_1970 = 2_440_588;
/** The mean days from one new moon to the next, and the Julian day of one that was full. */
const LUNATION = 29.530588;
const FULL_MOON = 2_451_565;
/** `CalendarDate` has no years below 1. A round shift keeps round years round. */
const YEAR_SHIFT = 10_000;

interface Month {
  /** The Julian day of its first day. */
  start: number;
  year: number;
  /** A leap month has the number of the month before it. */
  number: number;
}

/**
 * A calendar that only `Intl` knows, such as the Chinese. Each of these follows the moon, so what
 * `Intl` calls the day of a full moon places a whole month. Its dates are for counting, not for users.
 */
export class LunarCalendar implements Calendar {
  readonly identifier: CalendarIdentifier;
  readonly #formatter: Intl.DateTimeFormat;
  readonly #months = new Map<number, Month>();
  readonly #newYears = new Map<number, number>();

  constructor(name: string) {
    this.identifier = name as CalendarIdentifier;
    this.#formatter = new Intl.DateTimeFormat('en', { calendar: name, timeZone: 'UTC' });
  }

  /** The month of a moon, counted from January 2000. */
  #month(moon: number): Month {
    if (!this.#months.has(moon)) {
      const day = Math.round(FULL_MOON + moon * LUNATION);
      const parts = this.#formatter.formatToParts((day - JULIAN_1970) * DAY);
      const read = (type: RegExp) => parseInt(parts.find((part) => type.test(part.type))!.value);
      this.#months.set(moon, {
        start: day - read(/^day$/) + 1,
        year: read(/^(year|relatedYear)$/) + YEAR_SHIFT,
        number: read(/^month$/),
      });
    }
    return this.#months.get(moon)!;
  }

  /** The first moon of a year. */
  #newYear(year: number): number {
    if (!this.#newYears.has(year)) {
      let moon = 0;
      for (let guess = 0; guess < 3; guess++) moon += (year - this.#month(moon).year) * 12;
      while (this.#month(moon).year < year) moon++;
      while (this.#month(moon - 1).year >= year) moon--;
      this.#newYears.set(year, moon);
    }
    return this.#newYears.get(year)!;
  }

  #moonOf({ year, month }: AnyCalendarDate): number {
    return this.#newYear(year) + month - 1;
  }

  fromJulianDay(day: number): CalendarDate {
    let moon = Math.ceil((day - FULL_MOON) / LUNATION);
    if (this.#month(moon).start > day) moon--;
    const { year, start } = this.#month(moon);
    return new CalendarDate(this, year, moon - this.#newYear(year) + 1, day - start + 1);
  }

  toJulianDay(date: AnyCalendarDate): number {
    return this.#month(this.#moonOf(date)).start + date.day - 1;
  }

  /** A step of years keeps the month's number, though a leap month has changed its place. */
  balanceYearMonth(date: AnyCalendarDate & { month: number }, previous: AnyCalendarDate): void {
    if (date.year === previous.year) return;
    const { number } = this.#month(this.#moonOf(previous));
    date.month = number;
    if (this.#month(this.#moonOf(date)).number < number) date.month++;
  }

  getDaysInMonth(date: AnyCalendarDate): number {
    const moon = this.#moonOf(date);
    return this.#month(moon + 1).start - this.#month(moon).start;
  }

  getMonthsInYear({ year }: AnyCalendarDate): number {
    return this.#newYear(year + 1) - this.#newYear(year);
  }

  getYearsInEra = (): number => 2 * YEAR_SHIFT;
  getEras = (): string[] => ['lunar'];
  getMaximumMonthsInYear = (): number => 13;
  getMaximumDaysInMonth = (): number => 30;
}
