import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { snap } from '../../../src/model/axes/axis';
import { createNumberAxis } from '../../../src/model/axes/numberAxis';
import { axes, fraction } from '../../support/arbitraries';

const axisOf = (options, marks?) => createNumberAxis('Slider', options, marks);

test('a step that is computed from round bounds gives round stops, and reaches the end', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: -9999, max: 9999 }),
      fc.integer({ min: 1, max: 9999 }),
      fc.constantFrom(3, 7, 10, 40, 100),
      (from, length, count) => {
        const [minValue, maxValue] = [from / 100, (from + length) / 100];
        const axis = axisOf({ minValue, maxValue, step: (maxValue - minValue) / count });
        expect(snap(axis, Infinity)).toBe(maxValue);
        if (count < 10) return;
        for (let index = 0; index <= count; index++) {
          const stop = axis.step(minValue, index);
          expect(stop).toBe(Number(stop.toFixed(6)));
        }
      },
    ),
  ));

describe('on any axis', () => {
  const stops = fc
    .tuple(axes, fraction)
    .map(([axis, at]) => ({ axis, stop: snap(axis, axis.toValue(at)) }));

  test('a stop comes back from its position', () =>
    fc.assert(
      fc.property(stops, ({ axis, stop }) => {
        expect(snap(axis, axis.toValue(axis.toPosition(stop)))).toBe(stop);
      }),
    ));

  test('a step lands on a stop, and changes the value unless it is at the end', () =>
    fc.assert(
      fc.property(stops, fc.constantFrom(1, -1, 10, -10), ({ axis, stop }, count) => {
        const next = axis.step(stop, count);
        const end = snap(axis, count > 0 ? axis.max : axis.min);
        expect(snap(axis, next)).toBe(next);
        expect(Math.sign(next - stop)).toBe(stop === end ? 0 : Math.sign(count));
      }),
    ));

  test('ticks are stops, in order, and no more than there is room for', () =>
    fc.assert(
      fc.property(axes, fc.integer({ min: 1, max: 100 }), (axis, room) => {
        const ticks = axis.ticks(room);
        expect(ticks.length).toBeLessThanOrEqual(room + 1);
        expect(ticks).toEqual(
          [...new Set(ticks.map((tick) => snap(axis, tick)))].sort((a, b) => a - b),
        );
      }),
    ));
});

test('decimal steps are exact', () => {
  const axis = axisOf({ maxValue: 1, step: 0.1 });
  expect([1, 2, 3, 7, 10].map((count) => axis.step(0, count))).toEqual([0.1, 0.2, 0.3, 0.7, 1]);
  expect(axisOf({ minValue: -0.3, step: 0.1 }).step(-0.1, 1)).toBe(0);
});

test('the grid starts at minValue, and halfway rounds up', () => {
  const axis = axisOf({ minValue: 3, maxValue: 30, step: 10 });
  expect([0, 7, 8, 30].map((value) => snap(axis, value))).toEqual([3, 3, 13, 23]);
});

test('the middle of a log scale is the geometric mean, for negative ranges too', () => {
  const middle = (axis) => snap(axis, axis.toValue(0.5));
  expect(middle(axisOf({ scale: 'log', minValue: 1, maxValue: 10_000 }))).toBe(100);
  expect(middle(axisOf({ scale: 'log', minValue: -10_000, maxValue: -1 }))).toBe(-100);
  expect(middle(axisOf({ scale: 'log', minValue: 0.01, maxValue: 1 }))).toBe(0.1);
});

test('a step on a curve is a hundredth of the track, or one stop if that is more', () => {
  const axis = axisOf({ scale: 'log', minValue: 1, maxValue: 10_000 });
  expect([1, 1000].map((value) => axis.step(value, 1))).toEqual([2, 1096]);
});

test('listed stops lie by value, or evenly on an ordinal scale', () => {
  const steps = [50, 1, 2, 10, 5];
  expect(axisOf({ steps }).toPosition(5)).toBeCloseTo(4 / 49);
  expect(axisOf({ steps, scale: 'ordinal' }).toPosition(5)).toBe(0.5);
});

test('a mark between steps is a stop too', () => {
  const axis = axisOf({ step: 10 }, [33]);
  expect([axis.step(30, 1), axis.step(33, 1), axis.step(40, -1), snap(axis, 34)]).toEqual([
    33, 40, 33, 33,
  ]);
});

test('a billion steps give a handful of round ticks', () => {
  expect(axisOf({ maxValue: 1e9 }).ticks(6)).toEqual([0, 2e8, 4e8, 6e8, 8e8, 1e9]);
  expect(axisOf({ scale: 'log', minValue: 1, maxValue: 100 }).ticks(10)).toEqual([
    1, 2, 5, 10, 20, 50, 100,
  ]);
});
