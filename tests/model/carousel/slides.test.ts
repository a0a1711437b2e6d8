import { expect, test } from 'vitest';
import { stopBeyond, stopsAmong, wholeAt } from '../../../src/model/carousel/slides';
import { Swipes } from '../../../src/model/carousel/Swipes';

function row(sizes, room, gap = 0, loops = false) {
  let start = 0;
  const slides = sizes.map((size) => [(start += size + gap) - size - gap, size]);
  return { slides, room, period: loops ? start : 0 };
}

test('slides fit with their gaps, and with slack for rounding', () => {
  const sizes = [100, 100, 100, 100];
  expect(wholeAt(row(sizes, 320, 10), 0)).toEqual([0, 1, 2]);
  expect(wholeAt(row(sizes, 318, 10), 0)).toEqual([0, 1, 2]);
  expect(wholeAt(row(sizes, 316, 10), 0)).toEqual([0, 1]);
  expect(wholeAt(row(sizes, 320, 10), 50)).toEqual([1, 2]);
});

test('a looping row goes round the end, and from none to all may fit', () => {
  expect(wholeAt(row([50, 300, 50], 100, 0, true), 350)).toEqual([2, 0]);
  expect(wholeAt(row([50, 300, 50], 100, 0, true), -50)).toEqual([2, 0]);
  expect(wholeAt(row([50, 300, 50], 100), 50)).toEqual([]);
  expect(wholeAt(row([50, 50], 1000), 0)).toEqual([0, 1]);
});

test('the last position is a stop, unless the row loops', () => {
  expect(stopsAmong(5, () => 3, false)).toEqual([0, 3, 4]);
  expect(stopsAmong(8, () => 3, true)).toEqual([0, 3, 6]);
  expect(stopsAmong(0, () => 3, false)).toEqual([]);
  expect([1, -1].map((sign) => stopBeyond([0, 3, 4], 1, sign, false))).toEqual([3, 0]);
  expect([false, true].map((wraps) => stopBeyond([0, 3, 4], 4, 1, wraps))).toEqual([undefined, 0]);
});

const coasting = Array.from({ length: 50 }, (_, index) => Math.ceil(90 * 0.92 ** index));
const swipe = [2, 8, 25, 60, 95, ...coasting];

test.each([
  ['a twitch', [3, 5, 3], 16, 0],
  ['a swipe and its coasting', swipe, 16, 1],
  ['a second swipe during the coasting', [...swipe.slice(0, 35), ...swipe], 16, 2],
  ['a swipe and one back', [...swipe, -20, -20], 16, 2],
  ['a long steady push', Array(45).fill(20), 16, 3],
  ['separate notches', [100, 100, 100], 300, 3],
])('the steps in %s', (_, deltas, interval, expected) => {
  const swipes = new Swipes();
  const steps = deltas.filter((delta, index) => swipes.add(delta, index * interval, 400));
  expect(steps).toHaveLength(expected);
});
