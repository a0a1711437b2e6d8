import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readChapters, readRanges } from '../../../src/model/media/media';

const time = fc.oneof(fc.integer({ min: -20, max: 120 }), fc.constantFrom(NaN, null, Infinity));

test('any chapters come out in order, end to end, within the duration', () => {
  const chapter = fc.oneof(fc.record({ start: time, label: fc.anything() }), fc.constant(null));
  fc.assert(
    fc.property(fc.array(chapter), (given) => {
      const chapters = readChapters(given, 100);
      for (const { index, start, end, label } of chapters) {
        expect(start).toBeGreaterThanOrEqual(0);
        expect(end).toBeGreaterThan(start);
        expect(end).toBe(chapters[index + 1]?.start ?? 100);
        expect(label).toBeTypeOf('string');
      }
    }),
  );
});

test('pairs, objects and TimeRanges give the same stretches, all within the duration', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(time, time)), (pairs) => {
      const ranges = readRanges(pairs, 100);
      const objects = pairs.map(([start, end]) => ({ start, end }));
      const live = { length: pairs.length, start: (i) => pairs[i][0], end: (i) => pairs[i][1] };
      expect([readRanges(objects, 100), readRanges(live, 100)]).toEqual([ranges, ranges]);
      expect(ranges.filter(([start, end]) => !(start >= 0 && start < end && end <= 100))).toEqual(
        [],
      );
    }),
  );
});
