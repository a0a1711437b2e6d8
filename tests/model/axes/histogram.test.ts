import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countBetween, mergeBins } from '../../../src/model/axes/histogram';

const total = (bins) => bins.reduce((sum, bin) => sum + bin.count, 0);

test('each value within the edges is counted once, and merging loses none', () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.nat(60), { minLength: 2 }).map((edges) => edges.sort((a, b) => a - b)),
      fc.array(fc.oneof(fc.integer({ min: -5, max: 65 }), fc.constant(NaN))),
      fc.integer({ min: 1, max: 12 }),
      (edges, values, most) => {
        const bins = countBetween(edges, values);
        const last = edges.at(-1);
        for (const { start, end, count } of bins) {
          const within = values.filter((v) => v >= start && (v < end || (v === end && v === last)));
          expect(count).toBe(within.length);
        }
        const merged = mergeBins(bins, most);
        expect(merged.length).toBeLessThanOrEqual(most);
        expect([merged[0].start, merged.at(-1).end]).toEqual([edges[0], last]);
        expect(total(merged)).toBe(total(bins));
      },
    ),
  );
});
