import { snap, type Axis } from '../axes/axis.js';
import { clamp, type Interval } from '../math/numbers.js';
import { moveTo, thumbOf, type Handle, type Model } from './Model.js';

/** How far keys and buttons move, where that is not by the stops of the axis. */
export interface Pace {
  pageStep?: number;
  /** Exactly where a step leads, or `undefined` for the usual stop. */
  exactStep?(value: number, count: number, handle: Handle, isPage: boolean): number | undefined;
}

/** The stop that lies `count` steps or pages from a value. */
function stopAfter(axis: Axis, value: number, count: number, isPage: boolean, pageStep?: number) {
  if (!isPage) return axis.step(value, count);
  if (!pageStep) return axis.step(value, count * axis.pageSteps);
  const further = count > 0 ? Math.max : Math.min;
  return further(snap(axis, value + count * pageStep), axis.step(value, count));
}

type Constraints = 'repair' | 'solve' | 'reach' | 'isLocked' | 'lock' | 'nearest';

/** How keys and pointers move along one axis, whatever the rules between its thumbs. */
export function along(axis: Axis, limits: Interval, pace: Pace): Omit<Model, Constraints> {
  return {
    hasChoice: axis.min < axis.max,
    holderOf: (index) => index,
    axisOf: () => axis,
    limitsOf: () => limits,
    isAtEnd: (values, thumb, sign) =>
      sign > 0 ? values[thumb]! >= limits[1] : values[thumb]! <= limits[0],

    pageStep: pace.pageStep,
    step(values, handle, count, isPage) {
      const value = values[thumbOf(handle)]!;
      const exact = pace.exactStep?.(value, count, handle, isPage);
      const isExact = exact !== undefined;
      // A span keeps its length only on stops that are evenly spaced.
      const stops = handle === 'range' ? (axis.regular ?? axis) : axis;
      const to = exact ?? stopAfter(stops, value, count, isPage, pace.pageStep);
      return handle === 'range'
        ? { type: 'shift', to, isExact }
        : { type: 'move', thumb: handle, to, isExact, isStep: true };
    },

    positionOf: (values, handle) => [axis.toPosition(values[thumbOf(handle)]!)],
    lead: (from, to) => to - from,
    confine: (position) => [clamp(position[0]!, 0, 1)],
    drag(handle, position, origin) {
      const pointed = axis.toValue(position[0]!);
      const to = snap(axis, pointed);
      // Where the drag began counts as a stop, though it may lie between two.
      const from = origin[thumbOf(handle)] ?? to;
      const stop = handle === 'range' ? snap(axis.regular ?? axis, pointed) : to;
      if (Math.abs(from - pointed) < Math.abs(stop - pointed)) {
        return handle === 'range' ? { type: 'set', values: origin } : moveTo(handle, from, true);
      }
      return handle === 'range' ? { type: 'shift', to, shape: origin } : moveTo(handle, to);
    },
  };
}
