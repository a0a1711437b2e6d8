import type { DateTimeDuration } from '@internationalized/date';

export type DateUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

export const UNITS: Record<DateUnit, DateTimeDuration> = {
  second: { seconds: 1 },
  minute: { minutes: 1 },
  hour: { hours: 1 },
  day: { days: 1 },
  week: { weeks: 1 },
  month: { months: 1 },
  quarter: { months: 3 },
  year: { years: 1 },
};

const MILLISECONDS: Required<DateTimeDuration> = {
  years: 365.25 * DAY,
  months: 30.44 * DAY,
  weeks: 7 * DAY,
  days: DAY,
  hours: HOUR,
  minutes: MINUTE,
  seconds: SECOND,
  milliseconds: 1,
};

const fieldsOf = (duration: DateTimeDuration) =>
  Object.entries(duration).filter(([, count]) => count) as [keyof DateTimeDuration, number][];

/** About how many milliseconds a duration lasts: enough for a first guess, or to plan a layout. */
export function lengthOf(duration: DateTimeDuration): number {
  return fieldsOf(duration).reduce((sum, [field, count]) => sum + MILLISECONDS[field] * count, 0);
}

export function multiply(duration: DateTimeDuration, factor: number): DateTimeDuration {
  return Object.fromEntries(fieldsOf(duration).map(([field, count]) => [field, count * factor]));
}

export function isDuration(value: unknown): boolean {
  const isField = ([field, count]: [string, number]) =>
    field in MILLISECONDS && Number.isInteger(count) && count > 0;
  return typeof value === 'object' && !!value && fieldsOf(value).every(isField);
}

export function countsTime({ hours, minutes, seconds, milliseconds }: DateTimeDuration): boolean {
  return !!(hours || minutes || seconds || milliseconds);
}
