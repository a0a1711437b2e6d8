import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repair } from '../../../src/model/values/rules';
import { normalise, shareRules, toDividers, toShares } from '../../../src/model/values/shares';
import { solve } from '../../../src/model/values/solve';
import { Speedometer, SPRING_DURATION, springRemainder } from '../../../src/model/math/spring';

const sum = (shares) => shares.reduce((total, share) => total + share, 0);
const fraction = fc.double({ min: -0.2, max: 1.2, noNaN: true });

test('any list becomes shares that sum to 1', () => {
  const entry = fc.oneof(
    fc.double({ min: -5, max: 1e6 }),
    fc.constantFrom(undefined, NaN, Infinity, 0),
  );
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1, maxLength: 8 }), (given) => {
      const shares = toShares(toDividers(normalise(given)));
      expect(shares).toHaveLength(given.length);
      expect(sum(shares)).toBeCloseTo(1, 12);
      expect(Math.min(...shares)).toBeGreaterThanOrEqual(0);
    }),
  );
});

test('under any moves, shares sum to 1, keep their minimums, and only neighbours trade', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(0, 0.05, 0.12), { minLength: 2, maxLength: 7 }),
      fc.constantFrom(0.01, 0.05, 0.1, 0.3),
      fc.array(fc.tuple(fc.nat(), fraction), { maxLength: 30 }),
      (minimums, step, moves) => {
        const rules = shareRules(minimums, step);
        let dividers = repair(toDividers(normalise(minimums.map(() => 1))), rules);
        for (const [pick, to] of moves) {
          const thumb = pick % dividers.length;
          const before = toShares(dividers);
          dividers = solve(dividers, { type: 'move', thumb, to }, rules).values;
          const shares = toShares(dividers);
          expect(sum(shares)).toBeCloseTo(1, 12);
          shares.forEach((share, index) => {
            expect(share).toBeGreaterThanOrEqual(minimums[index] - 1e-12);
            if (index !== thumb && index !== thumb + 1) expect(share).toBe(before[index]);
          });
        }
      },
    ),
  );
});

test('a spring goes from 1 to 0 and never back or beyond, however it is thrown', () => {
  fc.assert(
    fc.property(fraction, fc.double({ min: -1, max: 1, noNaN: true }), (distance, velocity) => {
      const path = Array.from({ length: SPRING_DURATION + 1 }, (_, time) =>
        springRemainder(time, distance, velocity),
      );
      expect([path[0], path.at(-1)]).toEqual([1, 0]);
      expect(path.at(-2)).toBeLessThan(0.001);
      expect(path.every((left, time) => left >= 0 && left <= (path[time - 1] ?? 1))).toBe(true);
    }),
  );
});

test('speed counts only the last moments', () => {
  const speed = new Speedometer();
  for (const time of [0, 20, 40]) speed.record(time, time * 2);
  expect([speed.read(40), speed.read(240)]).toEqual([2, 0]);
});
