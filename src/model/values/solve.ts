import { snap } from '../axes/axis.js';
import type { Intent, Outcome, Values } from './Model.js';
import { clamp, intersect, type Interval } from '../math/numbers.js';
import {
  besides,
  between,
  exactly,
  repair,
  MAX_THUMBS,
  stopLimits,
  violation,
  type Rules,
} from './rules.js';

/** The whole next list of values. It is never less valid than the current one. */
export function solve(values: Values, intent: Intent, given: Rules): Outcome {
  const rules = 'isExact' in intent && intent.isExact ? exactly(given) : given;
  switch (intent.type) {
    case 'set': {
      const next = repair(intent.values, rules);
      const isAllowed =
        !violation(next, rules) && !rules.locked?.some((thumb) => next[thumb] !== values[thumb]);
      return { values: isAllowed ? next : values, thumb: 0 };
    }
    case 'move': {
      const { thumb, to } = intent;
      if (!(thumb in values) || Number.isNaN(to) || rules.locked?.includes(thumb)) {
        return { values, thumb };
      }
      if (rules.collision === 'swap') return swap(values, thumb, to, rules, intent.isStep);
      const place = (target: number) => push(values, thumb, target, rules);
      return { values: approach(values, values[thumb]!, to, place, rules), thumb };
    }
    case 'shift': {
      if (rules.locked?.some((thumb) => thumb in values)) return { values, thumb: 0 };
      const place = (target: number) => shift(intent.shape ?? values, target, rules);
      return { values: approach(values, values[0]!, intent.to, place, rules), thumb: 0 };
    }
    case 'add':
      return add(values, intent.at, rules);
    case 'remove':
      return remove(values, intent.thumb, rules);
  }
}

/** The lowest and highest value that a thumb can be moved to, obstacles aside. */
export function reach(values: Values, thumb: number, rules: Rules): Interval {
  if (rules.collision !== 'swap' && !rules.penalty) return room(values, thumb, rules);
  const toward = (to: number) => {
    const outcome = solve(values, { type: 'move', thumb, to }, { ...rules, obstacles: undefined });
    return outcome.values[outcome.thumb]!;
  };
  return [toward(rules.axis.min), toward(rules.axis.max)];
}

function givesWay(thumb: number, { collision, yielding, locked }: Rules): boolean {
  return (collision === 'push' || !!yielding?.includes(thumb)) && !locked?.includes(thumb);
}

/** Where a thumb can go, given how far the thumbs on each side give way. */
function room(values: Values, thumb: number, rules: Rules): Interval {
  const limits = stopLimits(rules);
  const roomFrom = (index: number, side: 1 | -1): Interval => {
    const neighbour = values[index + side];
    if (neighbour === undefined) return limits;
    const spread: Interval = givesWay(index + side, rules)
      ? roomFrom(index + side, side)
      : [neighbour, neighbour];
    return intersect(limits, besides(rules, index, side, spread));
  };
  const [low, high] = intersect(roomFrom(thumb, -1), roomFrom(thumb, 1));
  return [Math.min(low, values[thumb]!), Math.max(high, values[thumb]!)];
}

function push(values: Values, thumb: number, to: number, rules: Rules): Values {
  const next = [...values];
  next[thumb] = clamp(snap(rules.axis, to), ...room(values, thumb, rules));
  for (const side of [-1, 1] as const) {
    for (let index = thumb + side; index in next && givesWay(index, rules); index += side) {
      const from = next[index - side]!;
      const [low, high] = besides(rules, index, side < 0 ? 1 : -1, [from, from]);
      next[index] = clamp(clamp(next[index]!, low, high), rules.axis.min, rules.axis.max);
    }
  }
  return next;
}

function shift(values: Values, to: number, rules: Rules): Values {
  const axis = rules.axis.regular ?? rules.axis;
  const [first, last] = [values[0]!, values.at(-1)!];
  // A span of months has no one length, so it is carried past the end and `approach` backs it up.
  if (rules.axis.fine) return values.map((value) => axis.carry(value, first, snap(axis, to)));
  const [low, high] = stopLimits({ ...rules, axis });
  const target = Math.max(snap(axis, to), low);
  const [from, anchor] = target < axis.carry(first, last, high) ? [first, target] : [last, high];
  if (from === anchor) return values;
  return values.map((value) =>
    value === from ? anchor : clamp(axis.carry(value, from, anchor), low, high),
  );
}

/** Goes from `from` towards `to`, as far as the values that `place` makes stay valid. */
function approach(
  values: Values,
  from: number,
  to: number,
  place: (target: number) => Values,
  rules: Rules,
): Values {
  const { axis } = rules;
  const tolerated = violation(values, rules);
  let [best, good, bad] = [values, from, snap(axis, to)];
  let target = bad;
  while (target !== good) {
    const next = place(target);
    if (violation(next, rules) <= tolerated) [best, good] = [next, target];
    else bad = target;
    const middle = (good + bad) / 2;
    const isUntried = (stop: number) => (stop - good) * (stop - bad) < 0;
    target = [axis.floor(middle), axis.ceil(middle)].find(isUntried) ?? good;
  }
  return best;
}

/** The valid ways to put a thumb among `others` near `to`, nearest first. */
function insertions(others: Values, to: number, rules: Rules, tolerated: number): Outcome[] {
  const { axis } = rules;
  const distance = ({ values, thumb }: Outcome) =>
    Math.abs(axis.toPosition(values[thumb]!) - axis.toPosition(to));
  return [...others, undefined]
    .flatMap((above, thumb) => {
      const [low, high] = between(rules, thumb, others[thumb - 1], above);
      if (low > high) return [];
      const value = clamp(snap(axis, to), low, high);
      return { values: [...others.slice(0, thumb), value, ...others.slice(thumb)], thumb };
    })
    .filter(({ values }) => violation(values, rules) <= tolerated)
    .sort((a, b) => distance(a) - distance(b));
}

function swap(values: Values, thumb: number, to: number, rules: Rules, isStep = false): Outcome {
  const from = values[thumb]!;
  const others = values.filter((_, index) => index !== thumb);
  const passesLocked = (option: Outcome) =>
    rules.locked?.some((wall) => (wall - thumb) * (wall - option.thumb) <= 0);
  const advances = (option: Outcome) => (option.values[option.thumb]! - from) * (to - from) > 0;
  const options = insertions(others, to, rules, violation(values, rules)).filter(
    (option) => !passesLocked(option) && (!isStep || advances(option)),
  );
  const best = options[0];
  if (!best) return { values, thumb };
  // On top of a neighbour, either order gives the same values: the thumb keeps its place.
  const isBest = (option: Outcome) => option.values[option.thumb] === best.values[best.thumb];
  const detour = (option: Outcome) => Math.abs(option.thumb - thumb);
  return options.filter(isBest).sort((a, b) => detour(a) - detour(b))[0]!;
}

function add(values: Values, at: number, rules: Rules): Outcome {
  const hasRoom = values.length < Math.min(rules.maxThumbs ?? Infinity, MAX_THUMBS);
  const options = hasRoom ? insertions(values, at, rules, violation(values, rules)) : [];
  const isNew = (option: Outcome) => !values.includes(option.values[option.thumb]!);
  return options.find(isNew) ?? { values, thumb: 0 };
}

function remove(values: Values, thumb: number, rules: Rules): Outcome {
  const next = values.filter((_, index) => index !== thumb);
  const isAllowed =
    next.length >= Math.max(rules.minThumbs ?? 1, 1) &&
    !rules.locked?.includes(thumb) &&
    violation(next, rules) <= violation(values, rules);
  return isAllowed ? { values: next, thumb: Math.min(thumb, next.length - 1) } : { values, thumb };
}
