import type { Axis } from './axis.js';
import { clamp, countDecimals, roundTo } from '../math/numbers.js';

/**
 * An axis whose bounds may be infinite. So it has no length, and a position counts steps. Stops lie
 * on a grid from `min`, or from zero. With `allowsAny`, a value need not be on one. With that or a
 * `stepFrom` for the grid, both bounds are stops too.
 */
export function createOpenAxis(
  min: number,
  max: number,
  step: number,
  allowsAny: boolean,
  stepFrom?: number,
): Axis {
  const origin = stepFrom ?? (Number.isFinite(min) ? min : 0);
  const decimals = countDecimals(origin, step);
  const at = (index: number) => roundTo(origin + index * step, decimals);
  const toPosition = (value: number) => (value - origin) / step;
  /** Rounding error must not put a stop a hair to either side of itself. */
  const below = (value: number) => Math.floor(toPosition(value) + 1e-6);
  const above = (value: number) => Math.ceil(toPosition(value) - 1e-6);
  const last = allowsAny || stepFrom !== undefined ? max : at(below(max));

  const axis: Axis = {
    min,
    max,
    pageSteps: 10,
    stepSize: step,
    resolution: step,
    toPosition,
    toValue: (position) => origin + position * step,
    floor(value) {
      if (value < min) return -Infinity;
      return value >= last ? last : clamp(at(below(value)), min, last);
    },
    ceil(value) {
      const stop = value <= min ? min : at(above(value));
      if (stop <= last) return stop;
      return value <= last ? last : Infinity;
    },
    step: (value, count) => clamp(at((count > 0 ? below : above)(value) + count), min, last),
    carry: (value, from, to) => value + to - from,
  };
  const anywhere = (value: number) => clamp(value, min, max);
  return allowsAny ? { ...axis, fine: { ...axis, floor: anywhere, ceil: anywhere } } : axis;
}
