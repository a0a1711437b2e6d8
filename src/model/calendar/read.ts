import {
  parseAbsolute,
  parseDate,
  parseDateTime,
  parseZonedDateTime,
  type DateTimeDuration,
  type DateValue,
} from '@internationalized/date';
import { invariant } from '../props/invariant.js';
import { readChoice, readNumber } from '../props/read.js';
import { warn } from '../props/warn.js';
import { isDuration, lengthOf, UNITS, type DateUnit } from './units.js';

/** Readers of loose dates. Each returns nothing for what it cannot use, and warns of a mistake. */

export function isDate(value: unknown): value is DateValue {
  return (
    typeof (value as DateValue | undefined)?.toDate === 'function' && 'calendar' in Object(value)
  );
}

function parse(text: string): DateValue | undefined {
  try {
    if (text.includes('[')) return parseZonedDateTime(text);
    if (!text.includes('T')) return parseDate(text);
    return /T.*[Z+-]/.test(text) ? parseAbsolute(text, 'UTC') : parseDateTime(text);
  } catch {
    return undefined;
  }
}

/** A date, or one in ISO 8601. A `Date` throws, since it does not say which day it means. */
export function readDate(value: unknown, component: string, prop: string): DateValue | undefined {
  if (value == null || value === '') return undefined;
  if (isDate(value) && !Number.isNaN(value.year + value.month + value.day)) return value;
  const fix = `${prop} must be a date from @internationalized/date, such as parseDate('2025-01-31')`;
  invariant(!(value instanceof Date), component, `${fix}, not a Date.`);
  warn(component, `${fix}.`);
  return typeof value === 'string' ? parse(value) : undefined;
}

/** No two dates are further apart. */
const LONGEST = /* @__PURE__ */ lengthOf({ years: 20_000 });

/** A duration of at least `least` milliseconds. One that no range could reach is no rule. */
export function readDuration(
  value: unknown,
  component: string,
  prop: string,
  least = 1,
): DateTimeDuration | undefined {
  if (value == null) return undefined;
  const fields = Object.entries(value).filter(([, count]) => count != null);
  const duration = Object.fromEntries(fields.map(([key, count]) => [key, readNumber(count) ?? -1]));
  const isNoRule = typeof value === 'object' && (!fields.length || lengthOf(duration) > LONGEST);
  if (isNoRule) return;
  if (fields.length && isDuration(duration) && lengthOf(duration) >= least) return duration;
  warn(component, `${prop} must be a duration in whole, positive units, such as { days: 7 }.`);
}

export function readUnit(value: unknown, component: string, prop: string): DateUnit | undefined {
  const units = Object.keys(UNITS) as DateUnit[];
  const unit = readChoice(value, units);
  if (value && !unit) warn(component, `${prop} must be one of ${units.join(', ')}.`);
  return unit;
}

/** Whether bounds are the wrong way round, which leaves nothing to choose. */
export function areReversed(component: string, min?: DateValue, max?: DateValue): boolean {
  const isReversed = !!min && !!max && min.compare(max) > 0 && max.compare(min) < 0;
  if (isReversed) warn(component, 'minValue must not be after maxValue.');
  return isReversed;
}
