import type { Interval } from '../math/numbers.js';

/** Groups neighbouring boxes that overlap. A group is as long as its boxes together. */
export function joinOverlapping(boxes: readonly Interval[]): number[][] {
  const centre = (index: number) => (boxes[index]![0] + boxes[index]![1]) / 2;
  const middle = (group: number[]) => (centre(group[0]!) + centre(group.at(-1)!)) / 2;
  const length = (group: number[]) =>
    group.reduce((sum, index) => sum + boxes[index]![1] - boxes[index]![0], 0);
  const overlap = (a: number[], b: number[]) =>
    Math.abs(middle(a) - middle(b)) < (length(a) + length(b)) / 2;

  const groups: number[][] = [];
  boxes.forEach((_, index) => {
    let group = [index];
    while (groups.length && overlap(groups.at(-1)!, group)) group = [...groups.pop()!, ...group];
    groups.push(group);
  });
  return groups;
}

/**
 * Chooses which boxes to show so that none come within `gap` of each other: both ends, and every
 * nth between them, which keeps an even rhythm where dropping one at a time would not.
 */
export function thinOverlapping(boxes: readonly Interval[], gap: number): boolean[] {
  const collide = (a: number, b: number) =>
    boxes[a]![0] < boxes[b]![1] + gap && boxes[b]![0] < boxes[a]![1] + gap;
  const last = boxes.length - 1;
  const isShown = boxes.map(() => false);
  function crowded(stride: number) {
    let count = 0;
    for (let index = stride; index <= last; index += stride) {
      if (collide(index - stride, index)) count++;
    }
    return count;
  }

  // A lone close pair is settled below, without thinning all the rest.
  let stride = 1;
  while (stride < last && crowded(stride) * 2 >= Math.floor(last / stride)) stride++;

  let previous = -1;
  for (let index = 0; index <= last; index++) {
    const fits = previous < 0 || !collide(previous, index);
    const leavesEnd = index === 0 || index === last || !collide(index, last);
    if ((index % stride === 0 || index === last) && fits && leavesEnd) {
      isShown[index] = true;
      previous = index;
    }
  }
  return isShown;
}

/** How far to move a box to bring it inside `bounds`. One too long for them is centred. */
export function shiftInside([start, end]: Interval, bounds: Interval): number {
  if (end - start > bounds[1] - bounds[0]) return (bounds[0] + bounds[1] - start - end) / 2;
  return Math.max(bounds[0] - start, 0) + Math.min(bounds[1] - end, 0);
}
