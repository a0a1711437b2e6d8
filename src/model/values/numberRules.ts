import type { Axis } from '../axes/axis.js';
import { denoise, type Interval } from '../math/numbers.js';
import { readChoice, readFinite, readList, readNumber, readNumbers } from '../props/read.js';
import type { Collision, Rules } from './rules.js';
import { warn } from '../props/warn.js';

export interface NumberRuleOptions {
  /** The part of the scale that can be chosen. */
  limits?: readonly [number, number];
  /**
   * The least distance between neighbouring thumbs.
   * @default 0
   */
  minDistance?: number;
  /** The greatest distance between neighbouring thumbs. */
  maxDistance?: number;
  /**
   * What a thumb does on meeting another: stop there, push it along, or pass it.
   * @default 'stop'
   */
  collision?: Collision;
  /**
   * The fewest thumbs that editing may leave.
   * @default 2 for `RangeSlider`, otherwise 1
   */
  minThumbs?: number;
  /**
   * The most thumbs that editing may make.
   * @default 100
   */
  maxThumbs?: number;
  /** The indexes of thumbs that cannot be moved, pushed or passed. */
  disabledThumbs?: readonly number[];
}

/** A missing end is open. */
function readLimits(limits: unknown, { min, max }: Axis): Interval | undefined {
  const list = readList(limits);
  if (!list) return undefined;
  const [from, to] = [denoise(readNumber(list[0]) ?? min), denoise(readNumber(list[1]) ?? max)];
  return from <= to ? [from, to] : [to, from];
}

/** The props `min<name>` and `max<name>`. If they conflict, the least stands. */
function readSpan(
  component: string,
  name: 'Distance' | 'Thumbs',
  options: NumberRuleOptions,
  least: number,
): Interval {
  const low = denoise(Math.max(readFinite(options[`min${name}`]) ?? least, 0));
  const high = denoise(readNumber(options[`max${name}`]) ?? Infinity);
  if (low <= high) return [low, high];
  warn(component, `min${name} must not exceed max${name}, which is ignored.`);
  return [low, Infinity];
}

export function createNumberRules(
  component: string,
  options: NumberRuleOptions,
  axis: Axis,
): Rules {
  const [minDistance, maxDistance] = readSpan(component, 'Distance', options, 0);
  const [minThumbs, maxThumbs] = readSpan(component, 'Thumbs', options, 1);
  return {
    axis,
    limits: readLimits(options.limits, axis),
    minDistance,
    maxDistance,
    minThumbs,
    maxThumbs,
    collision: readChoice(options.collision, ['push', 'swap']),
    locked: readNumbers(options.disabledThumbs),
  };
}
