import { snap, type Axis } from './axis.js';
import type { Stops } from './stops.js';

const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** The smallest of 1, 2, 5, 10, 20… that is at least `least`. */
function roundStride(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least)!;
}

/** Every stop if they fit in `room` intervals, otherwise every 2nd, 5th, 10th… */
export function evenTicks(stops: Stops, room: number): number[] {
  const stride = roundStride(stops.last / room);
  return range(Math.floor(stops.last / stride) + 1).map((index) => stops.at(index * stride));
}

/** Drops each value that would come closer to the one before than `room` intervals allow. */
export function thinTicks(axis: Axis, values: readonly number[], room: number): number[] {
  let previous = -Infinity;
  return values.filter((value) => {
    const position = axis.toPosition(value);
    if ((position - previous) * room < 0.999) return false;
    previous = position;
    return true;
  });
}

/** The stops nearest to equal divisions of the track. */
export function sampledTicks(axis: Axis, room: number): number[] {
  const count = Math.min(room, 10);
  const samples = range(count + 1).map((index) => snap(axis, axis.toValue(index / count)));
  return thinTicks(axis, samples, room);
}

/** Powers of ten, with as many of their multiples as fit. */
export function logTicks(axis: Axis, room: number): number[] {
  const exponents = [axis.min, axis.max].map((bound) => Math.floor(Math.log10(Math.abs(bound))));
  const [first, last] = [Math.min(...exponents), Math.max(...exponents)];
  const multiples = (factors: number[]) =>
    range(last - first + 1)
      .flatMap((decade) => factors.map((factor) => Number(`${factor}e${first + decade}`)))
      .map((value) => value * Math.sign(axis.min))
      .filter((value) => snap(axis, value) === value)
      .sort((a, b) => a - b);

  const fitting = [[1, 2, 3, 4, 5, 6, 7, 8, 9], [1, 2, 5], [1]]
    .map(multiples)
    .find((values) => thinTicks(axis, values, room).length === values.length);
  const ticks = fitting ?? thinTicks(axis, multiples([1]), room);
  return ticks.length > 1 ? ticks : sampledTicks(axis, room);
}
