import type { Axis } from '../axes/axis.js';
import { clamp, type Interval } from '../math/numbers.js';
import { linearScale } from '../axes/scales.js';

/** A window of whole numbers, so that one at a bound ends exactly on it. */
export function around(centre: number, length: number): Interval {
  const [middle, half] = [Math.round(centre), Math.round(length / 2)];
  return [middle - half, middle + half];
}

/** Moves a window inside its bounds, shortening it only if it is longer than they are. */
export function confine([start, end]: Interval, [min, max]: Interval): Interval {
  const length = Math.min(end - start, max - min);
  const first = clamp(start, min, max - length);
  return [first, first + length];
}

/** The nearest window that shows `target`, with a `margin` that is a share of its own length. */
export function reveal([start, end]: Interval, [from, to]: Interval, margin: number): Interval {
  const length = Math.max(end - start, (to - from) / (1 - 2 * margin));
  const first = Math.min(Math.max(start, to - length * (1 - margin)), from - length * margin);
  return [first, first + length];
}

/** An axis whose track shows only a window. Values outside it have positions beyond 0 and 1. */
export function throughWindow(axis: Axis, [start, end]: Interval): Axis {
  const isWhole = start === axis.min && end === axis.max;
  return isWhole || start >= end ? axis : { ...axis, ...linearScale(start, end) };
}
