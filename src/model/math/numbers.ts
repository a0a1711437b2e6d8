/** A closed interval, lowest first. It is empty when the first number exceeds the second. */
export type Interval = readonly [low: number, high: number];

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function intersect(a: Interval, b: Interval): Interval {
  return [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
}

/** Whether a value is met on the way up from one to another, which on a loop may pass the top. */
export function isOnTheWay(value: number, from: number, to: number): boolean {
  return from <= to ? value >= from && value <= to : value >= from || value <= to;
}

/** The remainder that is never negative. */
export function modulo(value: number, period: number): number {
  return value - Math.floor(value / period) * period;
}

export function ascending(a: number, b: number): number {
  return a - b;
}

/** NaN is the same as NaN, and 0 as -0. */
export function isSameList<T>(a: readonly T[], b: readonly T[]): boolean {
  const isSame = (item: T, index: number) => item === b[index] || Object.is(item, b[index]);
  return a.length === b.length && a.every(isSame);
}

/** The most digits that any of the numbers has after its decimal point: 7 for `1e-7`. */
export function countDecimals(...numbers: number[]): number {
  return numbers.reduce((most, number) => {
    if (Number.isInteger(number)) return most;
    const [digits = '', exponent] = number.toExponential().split('e');
    return Math.max(most, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
  }, 0);
}

const countDigits = (number: number) => number.toExponential().replace(/e.*|\D/g, '').length;

/** Whether a number has no short decimal form, as a third has none. */
export function isEndless(number: number): boolean {
  return Number.isFinite(number) && !Number.isInteger(number) && countDigits(number) >= 15;
}

/** The short decimal that a computed number was meant to be: 0.3 for `0.1 + 0.2`. A third stays. */
export function denoise(number: number): number {
  if (!isEndless(number)) return number;
  const rounded = Number(number.toPrecision(12));
  // In a large number, such as a time with its microseconds, every digit may be meant.
  return countDigits(rounded) <= 9 && Math.abs(number - rounded) < 1e-7 ? rounded : number;
}

/** Drops the error of one multiplication or division: 1299 for `12.99 * 100`. */
export function dropLastDigit(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(15));
}

/** Drops the error that binary arithmetic adds to decimal fractions, and the sign of zero. */
export function roundTo(value: number, decimals: number): number {
  return (decimals ? Number(value.toFixed(Math.min(decimals, 100))) : value) + 0;
}

/** The last index up to `last` that passes a test which holds for a prefix of them, or -1. */
export function findLastPassing(last: number, passes: (index: number) => boolean): number {
  let [low, high] = [-1, last];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
