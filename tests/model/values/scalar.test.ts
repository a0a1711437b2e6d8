import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clamp } from '../../../src/model/math/numbers';
import { lineModel } from '../../../src/model/values/line';
import { scalarModel } from '../../../src/model/values/scalar';
import { axes } from '../../support/arbitraries';

/** As a seek bar's, whose value may lie between two stops. */
function withFine(axis) {
  const anywhere = (value) => clamp(value, axis.min, axis.max);
  return { ...axis, fine: { ...axis, floor: anywhere, ceil: anywhere } };
}

const shares = fc.oneof(
  { weight: 9, arbitrary: fc.integer({ min: -200, max: 1200 }).map((n) => n / 1000) },
  fc.constantFrom(NaN, Infinity, -Infinity),
);

test('one thumb does the same as it would on a line', () =>
  fc.assert(
    fc.property(
      fc.oneof(axes, axes.map(withFine)),
      fc.tuple(shares, shares),
      fc.boolean(),
      fc.constantFrom([], [], [], [0], [1]),
      (axis, pair, isExact, locked) => {
        const [from, to] = pair.map((share) => axis.min + share * (axis.max - axis.min));
        function answersOf(unlocked) {
          const model = unlocked.lock(locked);
          const values = model.repair([from]);
          const intents = [
            { type: 'move', thumb: 0, to, isExact },
            { type: 'move', thumb: 1, to },
            { type: 'set', values: [to] },
            { type: 'remove', thumb: 0 },
          ];
          return {
            values,
            solved: intents.map((intent) => model.solve(values, intent).values),
            reach: model.reach(values, 0),
            nearest: [model.nearest(values, [0.5], []), model.nearest(values, [0.5], [0])],
          };
        }
        expect(answersOf(scalarModel(axis))).toEqual(answersOf(lineModel({ axis })));
      },
    ),
  ));

test('it never gains a second thumb', () =>
  fc.assert(
    fc.property(axes, (axis) => {
      const { values } = scalarModel(axis).solve([axis.min], { type: 'add', at: axis.max });
      expect(values).toEqual([axis.min]);
    }),
  ));
