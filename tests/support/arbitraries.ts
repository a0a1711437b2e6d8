import fc from 'fast-check';
import { createNumberAxis } from '../../src/model/axes/numberAxis';
import { repair, violation } from '../../src/model/values/rules';

const linear = fc
  .record({
    minValue: fc.integer({ min: -500, max: 500 }).map((n) => n / 10),
    step: fc.constantFrom(1e-7, 0.01, 0.1, 0.25, 1, 3, 10),
    count: fc.integer({ min: 1, max: 300 }),
    extra: fc.constantFrom(0, 0.4),
  })
  .map(({ minValue, step, count, extra }) => ({
    minValue,
    step,
    maxValue: +(minValue + step * (count + extra)).toFixed(9),
  }));

const listed = fc.record({
  steps: fc.uniqueArray(
    fc.integer({ min: 1, max: 900 }).map((n) => n / 4),
    { minLength: 2, maxLength: 30 },
  ),
  scale: fc.constantFrom('linear', 'ordinal', 'log'),
});

const log = fc
  .tuple(fc.constantFrom(0.001, 0.25, 1, 20), fc.constantFrom(50, 1000, 1e6), fc.boolean())
  .map(([low, high, isNegative]) => ({
    scale: 'log',
    minValue: isNegative ? -high : low,
    maxValue: isNegative ? -low : high,
  }));

const squared = fc.constant({
  maxValue: 400,
  scale: {
    toPosition: (value) => Math.sqrt(value / 400),
    toValue: (position) => position ** 2 * 400,
  },
});

export const fraction = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);

export const axes = fc
  .tuple(fc.oneof(linear, listed, log, squared), fc.array(fraction, { maxLength: 2 }))
  .map(([options, marks]) => {
    const plain = createNumberAxis('Slider', options);
    const extra = marks.map((at) => +plain.toValue(at).toFixed(9));
    return createNumberAxis('Slider', options, extra);
  });

/** Rules, with values that keep them. */
export const sliders = fc
  .record({
    axis: axes,
    positions: fc.array(fraction, { minLength: 1, maxLength: 5 }),
    collision: fc.constantFrom('stop', 'push', 'swap'),
    near: fc.constantFrom(0, 0, 0.02, 0.1),
    far: fc.constantFrom(Infinity, Infinity, 0.3, 0.6),
    isLimited: fc.boolean(),
    locked: fc.oneof(fc.constant([]), fc.array(fc.nat(4), { maxLength: 2 })),
  })
  .map(({ axis, positions, near, far, isLimited, ...rest }) => {
    const span = axis.max - axis.min;
    const rules = {
      ...rest,
      axis,
      minDistance: near * span,
      maxDistance: far * span,
      limits: isLimited ? [axis.toValue(0.1), axis.toValue(0.85)] : undefined,
      minThumbs: 1,
      maxThumbs: 6,
    };
    return { rules, values: repair(positions.map(axis.toValue), rules) };
  })
  .filter(({ rules, values }) => violation(values, rules) === 0);
