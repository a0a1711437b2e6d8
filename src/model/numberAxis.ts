import { createAxis, paceByPosition, withExtraStops, type Axis } from './axis.js';
import { invariant } from './invariant.js';
import { countDecimals } from './numbers.js';
import { linearScale, logScale, ordinalScale, type Scale } from './scales.js';
import { gridStops, listedStops } from './stops.js';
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
  /** The only values that can be chosen, in place of `step`. */
  steps?: readonly number[];
  /**
   * How values are placed along the track. `ordinal` spaces the stops evenly.
   * @default 'linear'
   */
  scale?: 'linear' | 'log' | 'ordinal' | Scale;
}

export interface NumberAxis extends Axis {
  /** The `step` in force, or 1 with listed stops. */
  readonly stepSize: number;
  /** The largest step that reaches every stop from every other, for fields that need a grid. */
  readonly resolution: number;
  /** Stops to draw, no closer together than the track divided by `room`. */
  ticks(room: number): number[];
}

const finite = (value: number | undefined) => (Number.isFinite(value) ? value : undefined);

export function createNumberAxis(
  component: string,
  options: NumberAxisOptions,
  extraStops: readonly number[] = [],
): NumberAxis {
  const { scale = 'linear' } = options;
  const steps = options.steps?.filter(Number.isFinite);
  const given = steps?.length ? listedStops(steps) : undefined;
  const min = finite(options.minValue) ?? given?.at(0) ?? 0;
  // A bound that is NaN is data not loaded yet, such as a duration: the slider waits, inert.
  const max =
    options.maxValue == null && steps?.length !== 0
      ? (given?.at(given.last) ?? 100)
      : (finite(options.maxValue) ?? min);
  const step = options.step ?? (scale === 'log' ? Number(`1e-${countDecimals(min, max)}`) : 1);

  invariant(min <= max, component, `minValue (${min}) must not exceed maxValue (${max}).`);
  invariant(step > 0 && step < Infinity, component, `step must be above 0, not ${step}.`);
  invariant(
    scale !== 'log' || min * max > 0 || min === max,
    component,
    `scale="log" cannot reach zero. Set minValue and maxValue both above or both below it.`,
  );

  const isInBounds = (value: number) => value >= min && value <= max;
  const listed = steps?.filter(isInBounds);
  const stops = listed ? listedStops(listed.length ? listed : [min]) : gridStops(min, max, step);
  const isEven = scale === 'ordinal' || (scale === 'linear' && !listed);
  const isCurved = !isEven && !listed;

  const base = createAxis(
    min,
    max,
    stops,
    typeof scale === 'object'
      ? scale
      : scale === 'ordinal' && stops.last > 0
        ? ordinalScale(stops)
        : (scale === 'log' ? logScale : linearScale)(min, max),
  );
  const extra = listed ? [] : extraStops.filter(isInBounds);
  const axis = withExtraStops(isCurved ? paceByPosition(base) : base, extra);

  return {
    ...axis,
    stepSize: step,
    resolution:
      listed || axis.regular
        ? Number(`1e-${countDecimals(...(listed ?? [min, step, ...extra]))}`)
        : step,
    ticks(room) {
      if (isEven) return evenTicks(stops, room);
      if (listed) return thinTicks(base, evenTicks(stops, Infinity), room);
      return (scale === 'log' ? logTicks : sampledTicks)(base, room);
    },
  };
}
