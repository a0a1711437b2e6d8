import {
  ascending,
  clamp,
  countDecimals,
  denoise,
  findLastPassing,
  isEndless,
  roundTo,
} from '../math/numbers.js';

/** The values that can be chosen, in ascending order. They are computed, never all held. */
export interface Stops {
  /** The index of the highest stop. */
  readonly last: number;
  at(index: number): number;
  /** The index of the highest stop at or below a value, or -1. */
  indexOf(value: number): number;
}

/** Every `step` from `min`, for as long as `max` allows. */
export function gridStops(min: number, max: number, step: number): Stops {
  const decimals = countDecimals(min, step);
  const isExact = !isEndless(min) && !isEndless(step);
  const at = (index: number) => {
    const value = min + index * step;
    if (isExact) return roundTo(value, decimals);
    // Thirds have no decimals to round to, yet some of their sums are round.
    return [min, max, 0].find((round) => Math.abs(value - round) < step * 1e-9) ?? denoise(value);
  };
  const indexOf = (value: number) => {
    const nearest = Math.round((value - min) / step);
    return at(nearest) <= value + step * 1e-6 ? nearest : nearest - 1;
  };
  const last = indexOf(max);
  return {
    last,
    at: (index) => Math.min(at(index), max),
    indexOf: (value) => clamp(indexOf(value), -1, last),
  };
}

/** The lowest number from `min` up that is a whole number of steps from `origin`. */
export function firstStopFrom(min: number, origin: number, step: number): number {
  const count = Math.ceil((min - origin) / step - 1e-6);
  return Math.max(denoise(roundTo(origin + count * step, countDecimals(origin, step))), min);
}

export function listedStops(values: readonly number[]): Stops {
  const sorted = [...new Set(values)].sort(ascending);
  const last = sorted.length - 1;
  const at = (index: number) => sorted[index]!;
  return { last, at, indexOf: (value) => findLastPassing(last, (i) => !isBelow(value, at(i))) };
}

/** Compares with room for rounding, so that `0.1 + 0.2` is neither above nor below `0.3`. */
export function isBelow(a: number, b: number): boolean {
  return a < b && !(b - a < Math.min(Math.abs(a), Math.abs(b)) * 1e-14);
}
