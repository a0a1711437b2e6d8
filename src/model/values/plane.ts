import { snap } from '../axes/axis.js';
import { thumbOf, type Model, type Values } from './Model.js';
import { clamp } from '../math/numbers.js';

/** One thumb that holds a value on each of two lines. */
export function planeModel(lines: readonly [x: Model, y: Model]): Model {
  const lineOf = (index: number) => lines[index] ?? lines[0];
  const isLocked = (index: number) => lineOf(index).isLocked(0);
  const repair = (values: Values) => lines.map((line, index) => line.repair([values[index]!])[0]!);

  return {
    // Both, or a move along one axis would lose the value on the other.
    hasChoice: lines.every((line) => line.hasChoice),
    holderOf: () => 0,
    axisOf: (index) => lineOf(index).axisOf(0),
    limitsOf: (index) => lineOf(index).limitsOf(0),
    repair,
    solve(values, intent) {
      if (intent.type === 'set') {
        const next = repair(intent.values).map((to, at) => (isLocked(at) ? values[at]! : to));
        return { values: next, thumb: 0 };
      }
      if (intent.type !== 'move' || !(intent.thumb in values)) return { values, thumb: 0 };
      const { thumb } = intent;
      const [to] = lineOf(thumb).solve([values[thumb]!], { ...intent, thumb: 0 }).values;
      return { values: values.map((value, index) => (index === thumb ? to! : value)), thumb };
    },
    reach: (_, handle) => lineOf(thumbOf(handle)).limitsOf(0),
    isAtEnd: (values, index, sign) => lineOf(index).isAtEnd([values[index]!], 0, sign),
    isLocked,
    lock(indexes) {
      const lock = (index: 0 | 1) => lines[index].lock(indexes.includes(index) ? [0] : []);
      return planeModel([lock(0), lock(1)]);
    },

    step(values, handle, count, isPage) {
      const thumb = thumbOf(handle);
      const intent = lineOf(thumb).step([values[thumb]!], 0, count, isPage);
      return intent.type === 'move' ? { ...intent, thumb } : intent;
    },

    positionOf: (values) => lines.map((line, index) => line.axisOf(0).toPosition(values[index]!)),
    lead: lines[0].lead,
    confine: (position) => position.map((along) => clamp(along, 0, 1)),
    nearest: (_values, _position, taken) => (taken.length || isLocked(0) ? [] : [0]),
    drag: (_, position) => ({
      type: 'set',
      values: lines.map((line, index) => {
        const axis = line.axisOf(0);
        return snap(axis, axis.toValue(position[index]!));
      }),
    }),
  };
}
