import type { DateTimeDuration } from '@internationalized/date';
import type { Axis } from '../axes/axis.js';
import { clamp, type Interval } from '../math/numbers.js';
import type { Values } from '../values/Model.js';
import type { Timeline } from './Timeline.js';
import { countsTime, UNITS } from './units.js';

export interface Durations {
  minDuration?: DateTimeDuration;
  maxDuration?: DateTimeDuration;
}

/** By how many milliseconds a range is too short or too long. */
export function durationPenalty(timeline: Timeline, durations: Durations, values: Values): number {
  const [start, end] = [values[0]!, values.at(-1)!];
  // A month after 29 February is not a month before 31 March. Either way of counting will do.
  const excess = (duration: DateTimeDuration | undefined, sign: number) => {
    const forwards = duration ? (end - timeline.add(start, duration)) * sign : 0;
    if (forwards <= 0) return 0;
    return clamp((timeline.add(end, duration!, -1) - start) * sign, 0, forwards);
  };
  return excess(durations.minDuration, -1) + excess(durations.maxDuration, 1);
}

type Test = (time: number) => boolean;

interface Cell {
  isUnavailable: boolean;
  next: number;
  /** The test that gave the answer. */
  test: Test;
}

/** Which parts of a timeline cannot be chosen. It asks about each day, or each step if shorter. */
export class Availability {
  readonly cell: DateTimeDuration;
  readonly #known = new Map<number, Cell>();
  #test: Test;
  #selection: Interval = [0, 0];

  constructor(
    readonly timeline: Timeline,
    readonly step: DateTimeDuration,
    test: Test,
  ) {
    this.cell = countsTime(step) ? step : UNITS.day;
    this.#test = test;
  }

  /**
   * Takes a new test without asking it everything. An older answer is checked only where it could
   * let in a date that is now unavailable: where it was "available", outside the selection.
   */
  revise(test: Test, selection: Interval): void {
    this.#test = test;
    this.#selection = selection;
  }

  #lookUp(time: number, mayBeOld = false): Cell {
    const known = this.#known.get(time);
    const test = this.#test;
    const isSelected = time >= this.#selection[0] && time <= this.#selection[1];
    if (known && (known.test === test || known.isUnavailable || isSelected || mayBeOld)) {
      return known;
    }
    const next = known?.next ?? this.timeline.add(time, this.cell);
    const cell = { isUnavailable: test(time), next, test };
    this.#known.set(time, cell);
    return cell;
  }

  isUnavailable(time: number): boolean {
    return this.#lookUp(time).isUnavailable;
  }

  /** The unavailable cells from `start` to `end`, both included. To draw them, old answers do. */
  *cellsIn([start, end]: Interval, mayBeOld = false): Generator<Interval> {
    let time = start;
    while (time < end) {
      const { isUnavailable, next } = this.#lookUp(time, mayBeOld);
      if (isUnavailable) yield [time, next];
      if (next <= time) break;
      time = next;
    }
    const last = this.#lookUp(end, mayBeOld);
    if (last.isUnavailable) yield [end, last.next];
  }
}

export interface RangeRules extends Durations {
  timeline: Timeline;
  bounds: Interval;
  availability?: Availability;
}

/** The nearest range within the bounds, durations and available dates that keeps one of its ends. */
export function fitRange(
  [start, end]: Interval,
  kept: 'start' | 'end',
  { timeline, bounds, minDuration = {}, maxDuration, availability }: RangeRules,
): Interval {
  const isForwards = kept === 'start';
  const sign = isForwards ? 1 : -1;
  const [keptEnd, freeEnd] = isForwards ? [start, end] : [end, start];
  const [nearer, further] = isForwards ? [Math.min, Math.max] : [Math.max, Math.min];
  const inOrder = (from: number, to: number): Interval => (isForwards ? [from, to] : [to, from]);

  const edge = further(...bounds);
  const lastAnchor = timeline.add(edge, minDuration, -sign);
  const anchor = clamp(nearer(keptEnd, lastAnchor), ...bounds);

  const shortest = timeline.add(anchor, minDuration, sign);
  const longest = maxDuration ? timeline.add(anchor, maxDuration, sign) : edge;
  const range = inOrder(anchor, nearer(further(freeEnd, shortest), longest, edge));

  if (!availability) return range;
  const cells = availability.cellsIn(range);
  const [blocked] = isForwards ? cells : [...cells].reverse();
  if (!blocked) return range;
  const lastAvailable = timeline.add(blocked[0], availability.cell, -sign);
  return inOrder(anchor, further(anchor, lastAvailable));
}

/** Enough to get past a long weekend by the minute, and an end where nothing is available. */
const MOST_STARTS = 10_000;

/** The earliest range that keeps the rules, as long as they allow. Or else the one at the start. */
export function firstRange(rules: RangeRules, axis: Axis): Interval {
  const { timeline, bounds, availability } = rules;
  let start = bounds[0];
  for (let tries = 0; availability && tries < MOST_STARTS; tries++) {
    const range = fitRange([start, bounds[1]], 'start', rules);
    if (!availability.isUnavailable(range[0]) && !durationPenalty(timeline, rules, range)) {
      return range;
    }
    if (start >= bounds[1]) break;
    start = axis.step(start, 1);
  }
  return fitRange(bounds, 'start', rules);
}
