import { snap } from '../axes/axis.js';
import type { Pace } from './along.js';
import { lineModel } from './line.js';
import { thumbOf, type Intent, type Model, type Values } from './Model.js';
import { ascending, denoise, modulo, type Interval } from '../math/numbers.js';
import type { Rules } from './rules.js';
import { isBelow } from '../axes/stops.js';
import { unroll } from '../axes/unroll.js';

const shorterWay = (from: number, to: number) => to - from - Math.round(to - from);

/**
 * Thumbs in clockwise order on an axis whose maximum is its minimum, so the first need not be the
 * lowest. They are laid out straight, solved as on a line, and wound up again.
 */
export function ringModel(rules: Rules, pace: Pace = {}): Model {
  const { axis } = rules;
  const { min, max, resolution = 1 } = axis;
  const period = max - min;
  const straight = unroll(axis);
  const looping = { ...axis, step: straight.step };
  const mayPass = rules.collision === 'swap';
  const line = lineModel(
    {
      ...rules,
      axis: straight,
      collision: mayPass ? 'stop' : rules.collision,
      // An arc that closed would be read as having no length.
      penalty: (values) => (isBelow(values.at(-1)!, values[0]! + period) ? 0 : Infinity),
    },
    pace,
  );

  function wind(value: number) {
    const stop = snap(straight, min + modulo(value - min, period));
    if (stop < min) return axis.floor(max);
    return stop < max ? stop : stop === max ? min : axis.ceil(min);
  }
  const limits: Interval = [axis.ceil(min), wind(straight.step(max, -1))];
  const read = (value: number) =>
    Number.isFinite(value) ? wind(value) : limits[value === Infinity ? 1 : 0];

  /** A value as it is first met on the way up from another. */
  const after = (from: number, value: number) =>
    snap(straight, isBelow(value, from) ? value + period : value);
  const layOut = (values: Values) => values.map((value) => after(values[0]!, value));

  /** Which of a value's turns a move means. A travelling thumb meets those in its way. */
  function targetOf(laid: Values, thumb: number, to: number, isTravelling: boolean) {
    const own = laid[thumb]!;
    const isNear = Math.abs(to - own) <= period / 2;
    if (isTravelling) return isNear ? to : to - Math.round((to - own) / period) * period;
    if (thumb > 0) return after(laid[0]!, read(to));
    const ahead = after(own, read(to));
    return isBelow(laid.at(-1)!, ahead) ? ahead - period : ahead;
  }

  function straighten(laid: Values, intent: Intent): Intent {
    switch (intent.type) {
      case 'move': {
        if (!(intent.thumb in laid) || Number.isNaN(intent.to)) return intent;
        const isTravelling = !!intent.isStep && !mayPass;
        return { ...intent, to: targetOf(laid, intent.thumb, intent.to, isTravelling) };
      }
      case 'shift':
        return { ...intent, to: read(intent.to), shape: intent.shape && layOut(intent.shape) };
      case 'set':
        return { ...intent, values: layOut(intent.values.map(read)) };
      case 'add':
        return { ...intent, at: after(laid[0] ?? min, read(intent.at)) };
      case 'remove':
        return intent;
    }
  }

  return {
    ...line,
    isAtEnd: () => false,
    lead: shorterWay,
    axisOf: () => looping,
    limitsOf: () => limits,
    repair: (values) => line.repair(layOut(values.map(read)).sort(ascending)).map(wind),
    solve(values, intent) {
      const laid = layOut(values);
      const outcome = line.solve(laid, straighten(laid, intent));
      return { ...outcome, values: outcome.values.map(wind) };
    },
    // A native input needs room beyond each end, for a touch screen reader to step across the top.
    reach: (values, handle) => [
      values[thumbOf(handle)] === min ? denoise(min - resolution) : min,
      axis.floor(max) === max ? max : denoise(max + resolution),
    ],
    lock: (thumbs) => ringModel({ ...rules, locked: [...(rules.locked ?? []), ...thumbs] }, pace),

    confine: (position) => position,
    nearest(values, [position = 0], taken) {
      const distanceOf = (thumb: number) =>
        Math.abs(shorterWay(position, axis.toPosition(values[thumb]!)));
      const free = [...values.keys()].filter((at) => !line.isLocked(at) && !taken.includes(at));
      const [best] = [...free].sort((a, b) => distanceOf(a) - distanceOf(b));
      return free.filter((thumb) => values[thumb] === values[best!]);
    },
    drag(handle, [position = 0], origin) {
      const to = wind(axis.toValue(modulo(position, 1)));
      return handle === 'range'
        ? { type: 'shift', to, shape: origin }
        : { type: 'move', thumb: handle, to, isStep: true };
    },
  };
}
