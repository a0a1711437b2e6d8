import type { DateValue } from '@internationalized/date';
import { invariant } from '../../model/invariant.js';
import type { DateSliderValue, DateThumb } from './types.js';

export function assertDate(
  date: unknown,
  component: string,
  prop: string,
): asserts date is DateValue {
  invariant(
    (date as DateValue | undefined)?.calendar,
    component,
    `${prop} must be a date from @internationalized/date, such as parseDate('2025-01-31'), not ${
      date instanceof Date ? 'a Date' : JSON.stringify(date)
    }.`,
  );
}

const POINT: DateThumb[] = ['point'];
const RANGE: DateThumb[] = ['start', 'end'];
const PLAYHEAD: DateThumb[] = ['start', 'point', 'end'];

/** The thumbs that a value has, in order. */
export function thumbsOf(value: DateSliderValue): readonly DateThumb[] {
  if (typeof value !== 'object' || !('start' in value || 'end' in value)) return POINT;
  return 'point' in value ? PLAYHEAD : RANGE;
}

/** A value's dates, in the order of its thumbs. */
export function datesOf(value: DateSliderValue, component: string, prop: string): DateValue[] {
  const thumbs = thumbsOf(value);
  return thumbs.map((thumb) => {
    const date: unknown = thumbs === POINT ? value : value[thumb as never];
    assertDate(date, component, thumbs === POINT ? prop : `${prop}.${thumb}`);
    return date;
  });
}

export function valueOf(thumbs: readonly DateThumb[], dates: DateValue[]): DateSliderValue {
  if (thumbs === POINT) return dates[0]!;
  return Object.fromEntries(thumbs.map((thumb, index) => [thumb, dates[index]])) as never;
}
