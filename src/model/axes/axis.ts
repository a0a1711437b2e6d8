import { clamp, countDecimals, isEndless } from '../math/numbers.js';
import type { Scale } from './scales.js';
import { isBelow, listedStops, type Stops } from './stops.js';

/** All that the engine knows about what it slides over. */
export interface Axis extends Scale {
  readonly min: number;
  readonly max: number;
  /** How many steps a page key moves. */
  readonly pageSteps: number;
  /** The highest stop at or below a value, or -Infinity. */
  floor(value: number): number;
  /** The lowest stop at or above a value, or Infinity. */
  ceil(value: number): number;
  /** The stop that lies `count` key presses from a value. */
  step(value: number, count: number): number;
  /** Moves a value as far as `from` has to move to reach `to`. */
  carry(value: number, from: number, to: number): number;
  /** This axis without the stops that break its rhythm, if it has any. */
  readonly regular?: Axis;
  /** Every value that may be shown or set exactly, where that is more than the stops. */
  readonly fine?: Axis;
  /** The `step` as React Aria's state reports it. The default is 1. */
  readonly stepSize?: number;
  /** The largest step that reaches every stop from every other, for inputs that need a grid. */
  readonly resolution?: number;
  /** Counts the stops below a value, for native inputs that could not hold the value itself. */
  indexOf?(value: number): number;
  /** The stop with `index` stops below it, where they are not evenly spaced. */
  stopAt?(index: number): number;
  /** Stops to draw, no closer together than the track divided by `room`. */
  ticks?(room: number): number[];
}

/** The stop nearest to a value along the track. Halfway rounds up. */
export function snap(axis: Axis, value: number): number {
  const bounded = clamp(value, axis.min, axis.max);
  const [below, above] = [axis.floor(bounded), axis.ceil(bounded)];
  if (below === -Infinity) return Math.min(above, axis.max);
  if (below === above || above === Infinity) return below;
  const [start, end] = [axis.toPosition(below), axis.toPosition(above)];
  return axis.toPosition(bounded) - start < (end - start) * 0.499999 ? below : above;
}

/** Enough digits to tell the stops apart, unless they are endless, as with thirds. */
export function digitsFor({ resolution = 1, min }: Pick<Axis, 'resolution' | 'min'>): {
  maximumFractionDigits: number;
} {
  const exact = [resolution, min].filter((number) => Number.isFinite(number) && !isEndless(number));
  const decimals = countDecimals(...exact);
  return { maximumFractionDigits: decimals > 14 ? 3 : Math.max(decimals, 3) };
}

/** An axis on which a key press moves one stop. */
export function createAxis(min: number, max: number, stops: Stops, scale: Scale): Axis {
  const at = (index: number) => stops.at(clamp(index, 0, stops.last));
  const indexAbove = (value: number) => {
    const index = stops.indexOf(value);
    return index < 0 || isBelow(stops.at(index), value) ? index + 1 : index;
  };
  const nearestIndex = (value: number) => stops.indexOf(snap(axis, value));

  const axis: Axis = {
    min,
    max,
    pageSteps: Math.max(1, Math.round(stops.last / 10)),
    toPosition(value) {
      if (value <= min || min === max) return 0;
      return value >= max ? 1 : clamp(scale.toPosition(value), 0, 1);
    },
    toValue(position) {
      if (position <= 0 || min === max) return min;
      return position >= 1 ? max : scale.toValue(position);
    },
    floor(value) {
      const index = stops.indexOf(value);
      return index < 0 ? -Infinity : stops.at(index);
    },
    ceil(value) {
      const index = indexAbove(value);
      return index > stops.last ? Infinity : stops.at(index);
    },
    step: (value, count) => at((count > 0 ? stops.indexOf(value) : indexAbove(value)) + count),
    carry: (value, from, to) => at(nearestIndex(value) + nearestIndex(to) - nearestIndex(from)),
  };
  return axis;
}

/** Measures moves along the track, for a curve on which one stop may be too small to see. */
export function paceByPosition(axis: Axis): Axis {
  const offset = (value: number, by: number) =>
    snap(axis, axis.toValue(axis.toPosition(value) + by));
  return {
    ...axis,
    pageSteps: 10,
    step(value, count) {
      const further = count > 0 ? Math.max : Math.min;
      const nextStop = axis.step(value, Math.sign(count));
      return further(offset(value, count / 100), nextStop);
    },
    carry: (value, from, to) => offset(value, axis.toPosition(to) - axis.toPosition(from)),
  };
}

/** Makes stops of the given values too, so that a mark between two steps can be chosen. */
export function withExtraStops(axis: Axis, values: readonly number[]): Axis {
  const offGrid = values.filter((value) => snap(axis, value) !== value);
  if (!offGrid.length) return axis;
  const extra = listedStops(offGrid);
  const at = (index: number) =>
    index < 0 ? -Infinity : index > extra.last ? Infinity : extra.at(index);
  const atOrBelow = (value: number) => at(extra.indexOf(value));
  const above = (value: number) => at(extra.indexOf(value) + 1);
  const isExtra = (value: number) => !isBelow(atOrBelow(value), value);

  return {
    ...axis,
    regular: axis,
    floor: (value) => Math.max(axis.floor(value), atOrBelow(value)),
    ceil: (value) => Math.min(axis.ceil(value), isExtra(value) ? atOrBelow(value) : above(value)),
    step(value, count) {
      const next = axis.step(value, count);
      // Past the last regular stop, only extra ones lie ahead.
      const isStuck = (next - value) * count <= 0;
      if (Math.abs(count) > 1 && !isStuck) return next;
      const stop =
        count > 0
          ? Math.min(isStuck ? Infinity : next, above(value))
          : Math.max(isStuck ? -Infinity : next, at(extra.indexOf(value) - Number(isExtra(value))));
      return Number.isFinite(stop) ? stop : value;
    },
  };
}
