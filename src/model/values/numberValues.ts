import { readList, readNumber } from '../props/read.js';
import type { Values } from './Model.js';
import { warn } from '../props/warn.js';

/** Whether a prop holds nothing: not given, or an empty field or parameter. */
export function isBlank(value: unknown): value is null | undefined | '' {
  return value == null || value === '';
}

const isMisfit = (item: unknown) =>
  readNumber(item) === undefined && !isBlank(item) && typeof item !== 'number';

/**
 * The numbers in a slider's `value`, at least `count` of them. An end that is missing is open, so
 * it goes to its bound.
 */
export function readValues(component: string, value: unknown, count = 0): Values | undefined {
  if (isBlank(value)) return undefined;
  const list = readList(value);
  const items = list ?? [value];
  if (process.env.NODE_ENV !== 'production' && (items.some(isMisfit) || (!list && count > 1))) {
    const shape = count > 1 ? 'an array such as [20, 80]' : 'a number, or an array of numbers';
    warn(component, `value must be ${shape}.`);
  }

  const length = Math.max(items.length, count);
  const values: number[] = [];
  for (let index = 0; index < length; index++) {
    const isEnd = index > 0 && index === length - 1;
    values.push(readNumber(items[index]) ?? (isEnd ? Infinity : (values.at(-1) ?? -Infinity)));
  }
  return values;
}

/** The number in a `value` that holds only one. One that cannot be read is the lowest. */
export function readScalar(component: string, value: unknown): number | undefined {
  return readValues(component, value, 1)?.[0];
}
