import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { frame } from '../support/input';
import { part, render } from '../support/render';
import { at, listen, values } from '../support/slider';

test('a drag works with the bare events of a DOM that has no PointerEvent', async () => {
  const { on, ends } = listen();
  render(<D.Slider aria-label="Level" {...on} />);
  for (const [type, percent] of Object.entries({
    pointerdown: 20,
    pointermove: 60,
    pointerup: 60,
  })) {
    const { x: clientX, y: clientY } = at(percent);
    const event = new Event(type, { bubbles: true, cancelable: true });
    part('slider-track').dispatchEvent(Object.assign(event, { clientX, clientY }));
    await frame();
    expect(values()).toEqual([percent]);
  }
  expect(ends()).toEqual([60]);
});
