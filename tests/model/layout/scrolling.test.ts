import { expect, test } from 'vitest';
import { scrollingOf } from '../../../src/model/layout/scrolling';

test('a scroller goes as far as the hidden part is long, and each offset is a window', () => {
  const { distance, offset, windowAt } = scrollingOf([30, 50], [10, 110], 200);
  expect([distance, offset]).toEqual([800, 200]);
  expect(windowAt(0)).toEqual([10, 30]);
  expect(windowAt(800)).toEqual([90, 110]);
});

test('a window on everything does not scroll, and a vast timeline scrolls within reason', () => {
  expect(scrollingOf([0, 10], [0, 10], 200)).toMatchObject({ distance: 0, offset: 0 });
  const { distance, windowAt } = scrollingOf([0, 1], [0, 1e9], 200);
  expect(distance).toBe(8e6);
  expect(windowAt(distance)).toEqual([1e9 - 1, 1e9]);
});
