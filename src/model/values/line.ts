import { along, type Pace } from './along.js';
import { moveTo, type Handle, type Model, type Values } from './Model.js';
import { repair, stopLimits, type Rules } from './rules.js';
import { reach, solve } from './solve.js';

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

  return {
    ...along(axis, stopLimits(rules), pace),
    repair: (values) => repair(values, rules),
    solve: (values, intent) => solve(values, intent, rules),
    reach(values, handle) {
      if (handle !== 'range') return reach(values, handle, rules);
      const unobstructed = { ...rules, obstacles: undefined };
      const shiftedTo = (to: number) => solve(values, moveTo(handle, to), unobstructed).values[0]!;
      return [shiftedTo(axis.min), shiftedTo(axis.max)];
    },
    isLocked: (thumb) => !!rules.locked?.includes(thumb),
    lock: (thumbs) => lineModel({ ...rules, locked: [...(rules.locked ?? []), ...thumbs] }, pace),
    nearest: (values, position, taken) => nearest(values, position[0]!, taken, rules),
  };
}
