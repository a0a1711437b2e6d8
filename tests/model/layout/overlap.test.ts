import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinOverlapping, shiftInside, thinOverlapping } from '../../../src/model/layout/overlap';

const boxesAt = (centres, width) =>
  centres.map((centre) => [centre - width / 2, centre + width / 2]);

test('no two labels that are shown overlap', () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(500), fc.integer({ min: 2, max: 80 })), {
        minLength: 1,
        maxLength: 30,
      }),
      (labels) => {
        const boxes = labels
          .sort((a, b) => a[0] - b[0])
          .flatMap(([centre, width]) => boxesAt([centre], width));
        const isShown = thinOverlapping(boxes, 4);
        const shown = boxes.filter((_, index) => isShown[index]);
        expect(shown[0]).toBe(boxes[0]);
        shown
          .slice(1)
          .forEach(([start], index) => expect(start).toBeGreaterThanOrEqual(shown[index][1] + 4));
      },
    ),
  ));

test('evenly crowded labels thin to an even rhythm, and a lone close pair loses one', () => {
  expect(thinOverlapping(boxesAt([0, 20, 40, 60, 80], 30), 4).map(Number)).toEqual([1, 0, 1, 0, 1]);
  expect(thinOverlapping(boxesAt([0, 10, 100, 200, 300], 30), 4).map(Number)).toEqual([
    1, 0, 1, 1, 1,
  ]);
});

test('a joined bubble takes in a third that it has grown to touch', () => {
  expect(joinOverlapping(boxesAt([0, 100], 30))).toEqual([[0], [1]]);
  expect(joinOverlapping(boxesAt([0, 40, 42, 200], 30))).toEqual([[0, 1, 2], [3]]);
});

test('a box is moved inside its bounds by the least amount', () => {
  expect(
    [
      [-5, 15],
      [20, 40],
      [90, 110],
    ].map((box) => shiftInside(box, [0, 100])),
  ).toEqual([5, 0, -10]);
});
