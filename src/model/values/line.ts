import { snap, type Axis } from '../axes/axis.js';
import { moveTo, thumbOf, type Handle, type Model, type Values } from './Model.js';
import { clamp } from '../math/numbers.js';
import { repair, stopLimits, type Rules } from './rules.js';
import { reach, solve } from './solve.js';

/** How far keys and buttons move, where that is not by the stops of the axis. */
export interface Pace {
  pageStep?: number;
  /** Exactly where a step leads, or `undefined` for the usual stop. */
  exactStep?(value: number, count: number, handle: Handle, isPage: boolean): number | undefined;
}

/** The stop that lies `count` steps or pages from a value. */
export function stopAfter(
  axis: Axis,
  value: number,
  count: number,
  isPage: boolean,
  pageStep?: number,
): number {
  if (!isPage) return axis.step(value, count);
  if (!pageStep) return axis.step(value, count * axis.pageSteps);
  const further = count > 0 ? Math.max : Math.min;
  return further(snap(axis, value + count * pageStep), axis.step(value, count));
}

function nearest(
  values: Values,
  position: number,
  taken: readonly Handle[],
  rules: Rules,
): number[] {
  const positions = values.map(rules.axis.toPosition);
  const isLocked = (thumb: number) => !!rules.locked?.includes(thumb);
  const free = [...values.keys()].filter((thumb) => !isLocked(thumb) && !taken.includes(thumb));

  // A thumb behind a locked one could not get here, so it is the last choice.
  const isWalledOff = (own: number) =>
    positions.some((wall, thumb) => isLocked(thumb) && (wall - own) * (wall - position) < 0);
  const cost = (own: number) => Math.abs(own - position) + (isWalledOff(own) ? 2 : 0);
  const [best] = [...free].sort((a, b) => cost(positions[a]!) - cost(positions[b]!));
  return free.filter((thumb) => positions[thumb] === positions[best!]);
}

/** Thumbs in ascending order on one axis. */
export function lineModel(rules: Rules, pace: Pace = {}): Model {
  const { axis } = rules;
  const limits = stopLimits(rules);

  return {
    hasChoice: axis.min < axis.max,
    holderOf: (index) => index,
    axisOf: () => axis,
    limitsOf: () => limits,
    repair: (values) => repair(values, rules),
    solve: (values, intent) => solve(values, intent, rules),
    reach(values, handle) {
      if (handle !== 'range') return reach(values, handle, rules);
      const unobstructed = { ...rules, obstacles: undefined };
      const shiftedTo = (to: number) => solve(values, moveTo(handle, to), unobstructed).values[0]!;
      return [shiftedTo(axis.min), shiftedTo(axis.max)];
    },
    isAtEnd: (values, thumb, sign) =>
      sign > 0 ? values[thumb]! >= limits[1] : values[thumb]! <= limits[0],
    isLocked: (thumb) => !!rules.locked?.includes(thumb),
    lock: (thumbs) => lineModel({ ...rules, locked: [...(rules.locked ?? []), ...thumbs] }, pace),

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
    nearest: (values, position, taken) => nearest(values, position[0]!, taken, rules),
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
