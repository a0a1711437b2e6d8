import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createOpenAxis } from '../../../src/model/axes/openAxis';

const steps = fc.constantFrom(0.01, 0.1, 0.25, 1, 7);
const values = fc.integer({ min: -1e7, max: 1e7 }).map((n) => n / 1000);

test('without bounds, a value lies between neighbouring stops, and steps there and back', () => {
  fc.assert(
    fc.property(steps, values, fc.integer({ min: 1, max: 500 }), (step, value, count) => {
      const axis = createOpenAxis(-Infinity, Infinity, step, false);
      const [below, above] = [axis.floor(value), axis.ceil(value)];
      expect(below).toBeLessThanOrEqual(value);
      expect(above).toBeGreaterThanOrEqual(value);
      expect(above - below).toBeLessThan(step * 1.001);
      expect(String(below)).toMatch(/^-?\d+(\.\d\d?)?$/);
      expect(axis.step(axis.step(below, count), -count) + 0).toBe(below + 0);
    }),
  );
});

test('no step leaves the bounds', () => {
  fc.assert(
    fc.property(steps, values, fc.nat(50), fc.integer(), (step, min, length, count) => {
      const value = createOpenAxis(min, min + length, step, false).step(min, count);
      expect(value).toBeGreaterThanOrEqual(min);
      expect(value).toBeLessThanOrEqual(min + length + 1e-9);
    }),
  );
});
