import { warn } from './warn.js';

/* Props come from URLs, forms and servers, so their types are hopes. These read what is there. */

/** A number, or a string that is wholly one. Anything else, NaN included, is missing. */
export function readNumber(value: unknown): number | undefined {
  const isNumeric = typeof value === 'bigint' || (typeof value === 'string' && value.trim() !== '');
  const number = isNumeric ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}

export function readFinite(value: unknown): number | undefined {
  const number = readNumber(value);
  return Number.isFinite(number) ? number : undefined;
}

/** The items of an array, a typed array or a set. Anything else is no list. */
export function readList(value: unknown): unknown[] | undefined {
  const isList = typeof value === 'object' && value !== null && Symbol.iterator in value;
  return isList ? [...(value as Iterable<unknown>)] : undefined;
}

/** The finite numbers in a list. */
export function readNumbers(value: unknown): number[] | undefined {
  return readList(value)?.flatMap((item) => readFinite(item) ?? []);
}

/** One of a set of words, or else nothing. */
export function readChoice<T extends string>(value: unknown, choices: readonly T[]): T | undefined {
  return choices.find((choice) => choice === value);
}

/** A number above zero. One that is given and is not looks like a mistake. */
export function readPositive(component: string, prop: string, value: unknown): number | undefined {
  const number = readNumber(value);
  if (number !== undefined && number > 0 && number < Infinity) return number;
  // NaN is a sum with data that has not loaded.
  const isLate = value == null || value === '' || Number.isNaN(value);
  if (process.env.NODE_ENV !== 'production' && !isLate) {
    warn(component, `${prop} must be above 0, not ${number ?? 'text'}. It is ignored.`);
  }
  return undefined;
}

/** The props for which `null` says something of its own. */
const NULLABLE = ['value', 'defaultValue', 'slot', 'children', 'icon'];

/** Data has `null` where code has `undefined`, and only that gives way to a default. */
export function withoutNulls<T extends object>(props: T): T {
  let result = props;
  for (const key in props) {
    if (props[key] === null && !NULLABLE.includes(key)) result = { ...result, [key]: undefined };
  }
  return result;
}
