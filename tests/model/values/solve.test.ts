import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { snap } from '../../../src/model/axes/axis';
import { createNumberAxis } from '../../../src/model/axes/numberAxis';
import { repair, stopLimits } from '../../../src/model/values/rules';
import { reach, solve } from '../../../src/model/values/solve';
import { axes, fraction, sliders } from '../../support/arbitraries';

const wishes = fc.record({
  type: fc.constantFrom('move', 'move', 'move', 'shift', 'add', 'remove'),
  thumb: fc.nat(),
  position: fraction,
  isStep: fc.boolean(),
});

function intentFor({ thumb, position, ...wish }, values, { axis }) {
  const to = axis.toValue(position);
  return { ...wish, to, at: to, thumb: thumb % values.length };
}

function expectValid(values, rules) {
  const [low, high] = stopLimits(rules);
  const slack = (rules.axis.max - rules.axis.min) * 1e-6;
  values.forEach((value, index) => {
    expect(value).toBe(snap(rules.axis, value));
    expect(value).toBeGreaterThanOrEqual(low);
    expect(value).toBeLessThanOrEqual(high);
    if (!index) return;
    const gap = value - values[index - 1];
    expect(gap).toBeGreaterThanOrEqual(Math.max(0, (rules.minDistance ?? 0) - slack));
    expect(gap).toBeLessThanOrEqual((rules.maxDistance ?? Infinity) + slack);
  });
}

describe('under any rules', () => {
  test('values stay sorted, in bounds, on stops and within the distances', () =>
    fc.assert(
      fc.property(sliders, fc.array(wishes, { maxLength: 8 }), ({ rules, values }, list) => {
        for (const wish of list) {
          values = solve(values, intentFor(wish, values, rules), rules).values;
          expectValid(values, rules);
          expect(values.length).toBeGreaterThanOrEqual(1);
          expect(values.length).toBeLessThanOrEqual(6);
          expect(repair(values, rules)).toEqual(values);
        }
      }),
    ));

  test('a locked thumb never moves, and the others go no further than their reach', () =>
    fc.assert(
      fc.property(sliders, wishes, ({ rules, values }, wish) => {
        const intent = { ...intentFor(wish, values, rules), type: 'move' };
        const next = solve(values, intent, rules);
        for (const thumb of rules.locked) expect(next.values[thumb]).toBe(values[thumb]);
        const [low, high] = reach(values, intent.thumb, rules);
        expect(next.values[next.thumb]).toBeGreaterThanOrEqual(low);
        expect(next.values[next.thumb]).toBeLessThanOrEqual(high);
      }),
    ));

  test('any numbers at all are repaired', () =>
    fc.assert(
      fc.property(axes, fc.array(fc.double(), { maxLength: 5 }), (axis, values) => {
        const repaired = repair(values, { axis });
        expect(repaired).toHaveLength(values.length);
        expectValid(repaired, { axis });
      }),
    ));
});

const axis = createNumberAxis('Slider', {});
const move = (values, thumb, to, rules, isStep?) =>
  solve(values, { type: 'move', thumb, to, isStep }, { axis, ...rules });

test.each([
  ['stop', [40, 40], 0],
  ['push', [60, 60], 0],
  ['swap', [40, 60], 1],
])('from [20, 40] to 60, %s gives %j', (collision, values, thumb) => {
  expect(move([20, 40], 0, 60, { collision })).toEqual({ values, thumb });
});

test('pushing keeps the distances both ways, and stops at a locked thumb', () => {
  const rules = { collision: 'push', minDistance: 10, maxDistance: 30 };
  expect(move([20, 40, 60], 0, 100, rules).values).toEqual([80, 90, 100]);
  expect(move([20, 40, 60], 2, 100, rules).values).toEqual([40, 70, 100]);
  expect(move([20, 40, 60], 0, 100, { ...rules, locked: [2] }).values).toEqual([40, 50, 60]);
});

test('a step leaps a neighbour that a swapping thumb may not touch', () => {
  const rules = { collision: 'swap', minDistance: 10 };
  expect(move([30, 40], 0, 31, rules).values).toEqual([30, 40]);
  expect(move([30, 40], 0, 31, rules, true)).toEqual({ values: [40, 50], thumb: 1 });
});

test('a shifted range keeps its width up to the limits', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: 10, max: 40 }),
      fc.nat(50),
      fc.integer({ min: -50, max: 150 }),
      (start, width, to) => {
        const { values } = solve(
          [start, start + width],
          { type: 'shift', to },
          { axis, limits: [10, 90] },
        );
        const first = Math.min(Math.max(to, 10), 90 - width);
        expect(values).toEqual([first, first + width]);
      },
    ),
  ));

test('on a log scale a shifted range keeps its width on the track', () => {
  const log = createNumberAxis('Slider', { scale: 'log', minValue: 1, maxValue: 10_000 });
  expect(solve([10, 100], { type: 'shift', to: 5000 }, { axis: log }).values).toEqual([
    1000, 10_000,
  ]);
});

test('values too close together are spread, even against the top', () => {
  expect(repair([50, 52], { axis, minDistance: 10 })).toEqual([50, 60]);
  expect(repair([99, 100], { axis, minDistance: 10 })).toEqual([90, 100]);
  expect(repair([10, 90], { axis, maxDistance: 30 })).toEqual([10, 40]);
});
