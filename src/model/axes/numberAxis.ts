import { countDecimals, denoise, type Interval } from '../math/numbers.js';
import { readChoice, readFinite, readNumbers, readPositive } from '../props/read.js';
import { warn } from '../props/warn.js';
import { createAxis, paceByPosition, withExtraStops, type Axis } from './axis.js';
import { linearScale, logScale, ordinalScale, type Scale } from './scales.js';
import { firstStopFrom, gridStops, listedStops } from './stops.js';
import { evenTicks, logTicks, sampledTicks, thinTicks } from './ticks.js';

export interface NumberAxisOptions {
  /**
   * The value at the start of the track.
   * @default 0, or the lowest of `steps`
   */
  minValue?: number;
  /**
   * The value at the end of the track.
   * @default 100, or the highest of `steps`
   */
  maxValue?: number;
  /**
   * The distance between stops, counted from `minValue`. On a log scale the default is as fine as
   * the bounds are: 0.01 for 0.25 to 4.
   * @default 1
   */
  step?: number;
  /** The number that steps count from, in place of `minValue`. Both bounds are then stops too. */
  stepFrom?: number;
  /** The only values that can be chosen, in place of `step`. */
  steps?: readonly number[];
  /**
   * How values are placed along the track. `ordinal` spaces the stops evenly.
   * @default 'linear'
   */
  scale?: 'linear' | 'log' | 'ordinal' | Scale;
}

export type NumberAxis = Axis & Required<Pick<Axis, 'stepSize' | 'resolution' | 'ticks'>>;

/** The bounds. While they are missing or reversed they are equal, which makes a slider inert. */
function readBounds(component: string, options: NumberAxisOptions, steps?: number[]): Interval {
  const listed = steps?.length ? listedStops(steps) : undefined;
  const min = denoise(readFinite(options.minValue) ?? listed?.at(0) ?? 0);
  if (options.maxValue == null && steps?.length !== 0) {
    return [min, Math.max(listed?.at(listed.last) ?? 100, min)];
  }
  // NaN is data that has not loaded, such as a duration.
  const max = denoise(readFinite(options.maxValue) ?? min);
  // So is the last index of an empty list.
  if (max < min && max !== min - 1) {
    warn(component, `minValue (${min}) must not exceed maxValue (${max}). Swap them.`);
  }
  return [min, Math.max(max, min)];
}

function readScale(component: string, { scale }: NumberAxisOptions, [min, max]: Interval) {
  if (scale == null || min === max) return 'linear';
  if (scale === 'log' && min * max <= 0) {
    warn(component, 'scale="log" cannot reach zero. Put both bounds above it, or both below.');
    return 'linear';
  }
  if (typeof scale === 'object' && 'toPosition' in scale && 'toValue' in scale) return scale;
  const named = readChoice(scale, ['linear', 'log', 'ordinal']);
  if (!named) warn(component, 'scale must be linear, log, ordinal or { toPosition, toValue }.');
  return named ?? 'linear';
}

/** The step that the last decimal of any of the numbers counts in: 0.01 for 0.25 and 4. */
function finestDecimal(numbers: readonly number[]) {
  const most = numbers.reduce((digits, number) => Math.max(digits, countDecimals(number)), 0);
  return Number(`1e-${most}`);
}

export function createNumberAxis(
  component: string,
  options: NumberAxisOptions,
  extraStops: readonly number[] = [],
): NumberAxis {
  const steps = readNumbers(options.steps)?.map(denoise);
  const [min, max] = readBounds(component, options, steps);
  const scale = readScale(component, options, [min, max]);
  // A step that is worked out from equal bounds is zero, which is no mistake.
  const given = min < max ? readPositive(component, 'step', options.step) : undefined;
  const step = denoise(given ?? (scale === 'log' ? finestDecimal([min, max]) : 1));

  const isInBounds = (value: number) => value >= min && value <= max;
  const listed = steps?.filter(isInBounds);
  const stepFrom = listed || min === max ? undefined : readFinite(options.stepFrom);
  const first = stepFrom === undefined ? min : firstStopFrom(min, stepFrom, step);
  const stops = listed
    ? listedStops(listed.length ? listed : [min])
    : gridStops(first <= max ? first : min, max, step);
  const isEven = scale === 'ordinal' || (scale === 'linear' && !listed);
  const isCurved = !isEven && !listed;

  const base = createAxis(
    min,
    max,
    stops,
    typeof scale === 'object'
      ? scale
      : scale === 'ordinal' && stops.last > 0 && stepFrom === undefined
        ? ordinalScale(stops)
        : (scale === 'log' ? logScale : linearScale)(min, max),
  );
  const bounds = stepFrom === undefined ? [] : [min, max];
  const extra = listed ? [] : [...bounds, ...extraStops.filter(isInBounds)];
  const axis = withExtraStops(isCurved ? paceByPosition(base) : base, extra);

  return {
    ...axis,
    stepSize: step,
    resolution: listed || axis.regular ? finestDecimal(listed ?? [first, step, ...extra]) : step,
    ticks(room) {
      if (isEven) return evenTicks(stops, room);
      if (listed) return thinTicks(base, evenTicks(stops, Infinity), room);
      return (scale === 'log' ? logTicks : sampledTicks)(base, room);
    },
  };
}

/** A page step is often a share of the bounds, so it is no mistake while they have not loaded. */
export function readPageStep(component: string, pageStep: unknown, axis: Axis): number | undefined {
  return axis.min < axis.max ? readPositive(component, 'pageStep', pageStep) : undefined;
}
