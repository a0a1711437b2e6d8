import type { DateValue } from '@internationalized/date';
import { readList } from '../props/read.js';
import { warn } from '../props/warn.js';
import { readDate } from './read.js';

export type DateThumb = 'start' | 'point' | 'end';

export const POINT: readonly DateThumb[] = ['point'];
export const RANGE: readonly DateThumb[] = ['start', 'end'];
const PLAYHEAD: readonly DateThumb[] = ['start', 'point', 'end'];

/** What could be read of a value. An end with no date is open. */
export interface Dates extends Partial<Record<DateThumb, DateValue>> {
  /** The thumbs that it has, in order, unless it has no shape at all. */
  thumbs?: readonly DateThumb[];
  /** Whether the value is `null`. */
  isEmpty?: boolean;
}

/** A point, a range, or a range with a playhead. */
export function readDates(value: unknown, component: string, prop: string): Dates {
  const list = readList(value);
  if (list?.length) {
    warn(component, `${prop} must not be a list. Write a range as { start, end }.`);
    const [start, end] = list.length > 1 ? [list[0], list.at(-1)] : list;
    return readDates({ start, end }, component, prop);
  }
  const fields: Partial<Record<DateThumb, unknown>> = Object(value);
  if (!('start' in fields || 'end' in fields)) {
    const isEmpty = value?.constructor === Object && !Object.keys(fields).length;
    const point = list || isEmpty ? undefined : readDate(value, component, prop);
    return point ? { thumbs: POINT, point } : {};
  }
  const thumbs = 'point' in fields ? PLAYHEAD : RANGE;
  const dates = thumbs.map((thumb) => [
    thumb,
    readDate(fields[thumb], component, `${prop}.${thumb}`),
  ]);
  return { thumbs, ...Object.fromEntries(dates) };
}

/** The same for a prop that can only be a range. A lone date is its start. */
export function readRange(value: unknown, component: string, prop: string): Dates {
  const { thumbs = RANGE, start, point, end } = readDates(value, component, prop);
  if (thumbs !== RANGE) warn(component, `${prop} must be { start, end }.`);
  return { thumbs: RANGE, start: thumbs === POINT ? point : start, end };
}

export function datesIn({ start, point, end }: Dates = {}): DateValue[] {
  return [start, point, end].filter((date) => !!date);
}
