import { modulo } from '../math/numbers.js';

/** A row of slides behind a window, in pixels along the row. */
export interface Row {
  slides: readonly (readonly [start: number, size: number])[];
  /** The length of the window. */
  room: number;
  /** The length after which a looping row repeats, or 0. */
  period: number;
}

/** Each start and each size is rounded. */
const SLACK = 2;

/** The first slide that starts at `edge` or later, by bisection. */
function firstFrom(slides: Row['slides'], edge: number): number {
  let [low, high] = [0, slides.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (slides[middle]![0] < edge) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The slides that are wholly in the window when it is at `offset`, as they appear. */
export function wholeAt({ slides, room, period }: Row, offset: number): number[] {
  const edge = period ? modulo(offset - SLACK, period) : offset - SLACK;
  const first = firstFrom(slides, edge);
  const end = period ? first + slides.length : slides.length;
  const whole: number[] = [];
  for (let place = first; place < end; place++) {
    const index = place % slides.length;
    const [start, size] = slides[index]!;
    const lap = index < place ? period : 0;
    if (start + lap + size - edge > room + 2 * SLACK) break;
    whole.push(index);
  }
  return whole;
}

/** The positions that steps stop at. Unless it loops, the last is one, however short the step to it. */
export function stopsAmong(
  count: number,
  strideAt: (position: number) => number,
  loops: boolean,
): number[] {
  const stops: number[] = [];
  for (let position = 0; position < count; position += strideAt(position)) stops.push(position);
  if (!loops && count && stops.at(-1) !== count - 1) stops.push(count - 1);
  return stops;
}

/** The next stop on one side of a position. With `wraps`, an end leads to the other. */
export function stopBeyond(
  stops: readonly number[],
  from: number,
  sign: 1 | -1,
  wraps: boolean,
): number | undefined {
  const next = sign > 0 ? stops.find((at) => at > from) : stops.findLast((at) => at < from);
  return next ?? (wraps ? stops.at(sign > 0 ? 0 : -1) : undefined);
}

/** How many positions lie from one to another, negative if back. A loop goes the short way round. */
export function wayTo(from: number, to: number, count: number, loops: boolean): number {
  return loops ? modulo(to - from + count / 2, count) - count / 2 : to - from;
}
