import { snap, type Axis } from './axis.js';
import { denoise } from '../math/numbers.js';

/** Absorbs the noise in a value that is a whole number of turns from the minimum. */
const SLACK = 1e-12;

/** A looping axis laid out straight, turn after turn, so that a line's rules apply to it. */
export function unroll(axis: Axis): Axis {
  const { min, max } = axis;
  const period = max - min;
  const [first, last] = [axis.ceil(min), axis.floor(max)];

  const join = (turn: number, own: number) => (turn ? denoise(own + turn * period) : own);
  function split(value: number): [turn: number, own: number] {
    const turn = Math.floor((value - min) / period + SLACK);
    return [turn, Math.max(join(-turn, value), min)];
  }
  const advance = (value: number, by: number) =>
    snap(unrolled, unrolled.toValue(unrolled.toPosition(value) + by));

  const unrolled: Axis = {
    min: join(-1, min),
    max: join(2, max),
    pageSteps: axis.pageSteps,
    toPosition(value) {
      const [turn, own] = split(value);
      return turn + axis.toPosition(own);
    },
    toValue: (position) =>
      join(Math.floor(position), axis.toValue(position - Math.floor(position))),
    floor(value) {
      if (!Number.isFinite(value)) return value;
      const [turn, own] = split(value);
      return own < first ? join(turn - 1, last) : join(turn, axis.floor(own));
    },
    ceil(value) {
      if (!Number.isFinite(value)) return value;
      const [turn, own] = split(value);
      return own > last ? join(turn + 1, first) : join(turn, axis.ceil(own));
    },
    step(value, count) {
      const [turn, own] = split(value);
      const next = axis.step(own, count);
      if (next > first && next < last) return join(turn, next);
      if (Math.abs(count) > 1) {
        // The axis cuts a stride short at its end, so it is measured from the other one.
        const from = count > 0 ? first : last;
        return advance(value, axis.toPosition(axis.step(from, count)) - axis.toPosition(from));
      }
      if ((next - own) * count > 0) return join(turn, next);
      if (count > 0) return join(turn + 1, first);
      return join(turn - 1, own === min && last === max ? axis.step(last, -1) : last);
    },
    carry: (value, from, to) => advance(value, unrolled.toPosition(to) - unrolled.toPosition(from)),
  };
  return unrolled;
}
