import { snap, type Axis } from '../axes/axis.js';
import type { Values } from './Model.js';
import { ascending, clamp, intersect, type Interval } from '../math/numbers.js';
import { isBelow } from '../axes/stops.js';

export type Collision = 'stop' | 'push' | 'swap';

export const MAX_THUMBS = 100;

/** What makes a list of values on one axis valid. They are in ascending order. */
export interface Rules {
  axis: Axis;
  /** The part of the axis that can be chosen. */
  limits?: Interval;
  /** The least room between neighbours: the same for all, or one for each gap. */
  minDistance?: number | readonly number[];
  maxDistance?: number;
  collision?: Collision;
  minThumbs?: number;
  maxThumbs?: number;
  /** Thumbs that nothing moves or passes. */
  locked?: readonly number[];
  /** Thumbs that give way to their neighbours whatever the `collision`. */
  yielding?: readonly number[];
  /** How badly values break a rule of the caller's own. No move makes this worse. */
  penalty?: (values: Values) => number;
  /** A penalty that takes a search to work out, so only a move asks for it. */
  obstacles?: (values: Values) => number;
}

const knownLimits = new WeakMap<Rules, Interval>();

/** The lowest and the highest stop that can be chosen. Every render asks for them several times. */
export function stopLimits(rules: Rules): Interval {
  if (!knownLimits.has(rules)) knownLimits.set(rules, findLimits(rules));
  return knownLimits.get(rules)!;
}

function findLimits({ axis, limits = [axis.min, axis.max] }: Rules): Interval {
  const [low, high] = [axis.ceil(limits[0]), axis.floor(limits[1])];
  if (low <= high) return [low, high];
  const nearest = snap(axis, limits[0]);
  return [nearest, nearest];
}

/** The stop nearest to a value that can be chosen. For what is no number, the lowest. */
function nearestStop(value: unknown, rules: Rules): number {
  const [low, high] = stopLimits(rules);
  const isNumber = typeof value === 'number' && !Number.isNaN(value);
  return isNumber ? clamp(snap(rules.axis, value), low, high) : low;
}

function distances({ minDistance = 0, maxDistance = Infinity }: Rules, gap: number): Interval {
  return [typeof minDistance === 'number' ? minDistance : (minDistance[gap] ?? 0), maxDistance];
}

/** The stops open to thumb `index`, given where its neighbour on one `side` can be. */
export function besides(rules: Rules, index: number, side: 1 | -1, neighbour: Interval): Interval {
  const [near, far] = distances(rules, side < 0 ? index - 1 : index);
  const [low, high] =
    side < 0
      ? [neighbour[0] + near, neighbour[1] + far]
      : [neighbour[0] - far, neighbour[1] - near];
  return [rules.axis.ceil(low), rules.axis.floor(high)];
}

/** The stops open to thumb `index`, given thumbs that stay at `below` and `above`. */
export function between(rules: Rules, index: number, below?: number, above?: number): Interval {
  let room = stopLimits(rules);
  if (below !== undefined) room = intersect(room, besides(rules, index, -1, [below, below]));
  if (above !== undefined) room = intersect(room, besides(rules, index, 1, [above, above]));
  return room;
}

/** Zero for valid values, and larger the further they are from valid. */
export function violation(values: Values, rules: Rules): number {
  let total = (rules.penalty?.(values) ?? 0) + (rules.obstacles?.(values) ?? 0);
  if (values.at(-1)! > rules.axis.max) return Infinity;
  for (let gap = 0; gap < values.length - 1; gap++) {
    const [near, far] = distances(rules, gap);
    const [low, high] = [values[gap]!, values[gap + 1]!];
    if (isBelow(high, low + near)) total += low + near - high;
    if (isBelow(low + far, high)) total += high - low - far;
  }
  return total;
}

/** The rules for a value that need not be on a stop. */
export function exactly(rules: Rules): Rules {
  return rules.axis.fine ? { ...rules, axis: rules.axis.fine } : rules;
}

function withoutPenalties(rules: Rules): Rules {
  const hasAny = rules.penalty || rules.obstacles;
  return hasAny ? { ...rules, penalty: undefined, obstacles: undefined } : rules;
}

/** The nearest values that can be shown: sorted, on stops and, if there is room, apart enough. */
export function repair(input: Values, given: Rules): Values {
  const rules = withoutPenalties(exactly(given));
  const values = input.map((value) => nearestStop(value, rules)).sort(ascending);
  if (!violation(values, rules)) return values;

  // Spread upwards, then back down from wherever that hit the upper limit.
  for (let index = 1; index < values.length; index++) {
    const [least, most] = between(rules, index, values[index - 1]);
    values[index] = clamp(values[index]!, least, Math.max(most, values[index - 1]!));
  }
  const [low] = stopLimits(rules);
  for (let index = values.length - 2; index >= 0; index--) {
    const [least, most] = between(rules, index, undefined, values[index + 1]);
    values[index] = clamp(clamp(values[index]!, least, most), low, values[index + 1]!);
  }
  return values;
}
