import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { centreOf, keys, mouse } from '../../support/input';
import { part, render } from '../../support/render';
import { listen, thumbs } from '../../support/slider';

test('an inverted y grows downwards, for the pointer, the keys and the thumb', async () => {
  const { on, ends } = listen();
  render(<D.XYPad aria-label="Point" y={{ isInverted: true }} {...on} />);
  const area = part('xy-pad-area');
  const point = centreOf(area, area.clientWidth / 4, area.clientHeight / 4);
  await mouse.click(point);
  expect(centreOf(thumbs()[0]).y).toBeCloseTo(point.y, 0);
  await keys('{ArrowDown}');
  await keys('{ArrowRight}');
  expect(ends()).toEqual([
    { x: 75, y: 75 },
    { x: 75, y: 76 },
    { x: 76, y: 76 },
  ]);
});
