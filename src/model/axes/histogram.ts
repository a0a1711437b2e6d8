import { findLastPassing } from '../math/numbers.js';
import { isBelow } from './stops.js';

/** How many values lie from `start` up to `end`. */
export interface Bin {
  start: number;
  end: number;
  count: number;
}

/** Counts values between ascending edges. The last bin includes its end; the rest are left out. */
export function countBetween(edges: readonly number[], values: Iterable<number>): Bin[] {
  const bins = edges.slice(1).map((end, index) => ({ start: edges[index]!, end, count: 0 }));
  const last = bins.length - 1;
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    // A computed value may fall a hair short of the edge that it is meant to be on.
    const bin = bins[findLastPassing(last, (index) => !isBelow(value, edges[index]!))];
    if (bin && !isBelow(bin.end, value)) bin.count++;
  }
  return bins;
}

/** Joins neighbours, as many at a time as it takes to leave no more than `most` bins. */
export function mergeBins(bins: readonly Bin[], most: number): Bin[] {
  const size = Math.ceil(bins.length / most);
  return Array.from({ length: Math.ceil(bins.length / size) || 0 }, (_, index) => {
    const group = bins.slice(index * size, (index + 1) * size);
    const count = group.reduce((sum, bin) => sum + bin.count, 0);
    return { start: group[0]!.start, end: group.at(-1)!.end, count };
  });
}

/**
 * How many steps each of at most `most` bins takes. Bins that took now two steps and now three would
 * draw even data as a comb. It leaves no short bin at the end, if that costs under half of them.
 */
export function strideFor(steps: number, most: number): number {
  for (let count = Math.min(most, steps); count >= most / 2; count--) {
    if (steps % count === 0) return steps / count;
  }
  return Math.ceil(steps / most);
}

/** Counts values at each stop, as bins with no length. Nothing, if one lies between two stops. */
export function countAtStops(
  stops: readonly number[],
  values: readonly number[],
): Bin[] | undefined {
  const bins = stops.map((stop) => ({ start: stop, end: stop, count: 0 }));
  const last = bins.length - 1;
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    const bin = bins[findLastPassing(last, (index) => !isBelow(value, stops[index]!))];
    if (bin && !isBelow(bin.end, value)) bin.count++;
    else if (bin && bin !== bins[last]) return undefined;
  }
  return bins;
}
