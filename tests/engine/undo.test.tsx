import { expect, test } from 'vitest';
import { keys, mouse } from '../support/input';
import { part, render } from '../support/render';
import { at, thumbs, values } from '../support/slider';

import { Undo } from '../../stories/slider/examples/Undo';

test("the manual's undo takes back a double click in one step, and has none for Escape", async () => {
  render(<Undo />);
  await mouse.down(thumbs()[0]);
  await mouse.move(at(70));
  await keys('{Escape}');
  await mouse.up();
  expect(part('button')).toBeDisabled();

  const timestamp = Date.now() / 1000;
  await mouse.click(at(80), { timestamp });
  await mouse.click(at(80), { timestamp: timestamp + 0.2, clickCount: 2 });
  expect(values()).toEqual([50]);
  await mouse.click(part('button'));
  expect([values(), part('button').disabled]).toEqual([[40], true]);
});
