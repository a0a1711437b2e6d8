import { snap, type Axis } from '../axes/axis.js';
import { readNumber } from '../props/read.js';
import { along, type Pace } from './along.js';
import type { Intent, Model } from './Model.js';

/** One thumb on an axis. With no neighbours it needs no solver, which its users need not load. */
export function scalarModel(axis: Axis, pace: Pace = {}, isLocked = false): Model {
  const anywhere = axis.fine ?? axis;
  const [low, high] = [snap(axis, axis.min), snap(axis, axis.max)];
  const nearestStop = (value: unknown, stops: Axis) => snap(stops, readNumber(value) ?? axis.min);

  function targetOf(intent: Intent) {
    if (intent.type === 'set') return nearestStop(intent.values[0], anywhere);
    if (intent.type !== 'move' || intent.thumb !== 0 || Number.isNaN(intent.to)) return undefined;
    return nearestStop(intent.to, intent.isExact ? anywhere : axis);
  }

  return {
    ...along(axis, [low, high], pace),
    repair: ([value]) => [nearestStop(value, anywhere)],
    solve(values, intent) {
      const to = isLocked ? undefined : targetOf(intent);
      return { values: to === undefined || to === values[0] ? values : [to], thumb: 0 };
    },
    reach: ([value = 0]) => [Math.min(low, value), Math.max(high, value)],
    isLocked: () => isLocked,
    lock: (thumbs) => scalarModel(axis, pace, isLocked || thumbs.includes(0)),
    nearest: (_values, _position, taken) => (isLocked || taken.length ? [] : [0]),
  };
}
