import * as D from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { centreOf, keys, mouse } from '../support/input';
import { formEntries, part, render } from '../support/render';
import { at, listen, thumbs, values } from '../support/slider';

describe.each([{}, { debounce: Infinity }])('bounds that shrink in a drag, with %o', (props) => {
  async function dragAndShrink(defaultValue) {
    const heard = listen();
    const ui = (maxValue) => (
      <D.Slider aria-label="Level" {...{ maxValue, defaultValue }} {...props} {...heard.on} />
    );
    const { rerender } = render(ui(100));
    await mouse.down(thumbs()[0]);
    await mouse.move(at(81));
    rerender(ui(50));
    return { ...heard, widen: () => rerender(ui(100)) };
  }

  test('hold the value that it ends with', async () => {
    const { changes, ends, widen } = await dragAndShrink(20);
    await mouse.up();
    widen();
    expect([changes().at(-1), ends(), values()]).toEqual([50, [50], [50]]);
  });

  test('hold the value that Escape returns to', async () => {
    const { changes, ends } = await dragAndShrink(70);
    await keys('{Escape}');
    expect([changes().at(-1), ends()]).toEqual([50, [50]]);
  });
});

test.each([
  [10.25, <D.NumberScrubber key="" label="Width" defaultValue={10.25} name="it" />, 'label'],
  [
    12.345,
    <D.SeekSlider key="" maxValue={60} step={5} defaultValue={12.345} name="it" />,
    'slider-thumb',
  ],
])('a drag out and back returns to %d, between two stops', async (value, ui, handle) => {
  render(<form>{ui}</form>);
  const start = centreOf(part(handle));
  await mouse.down(start);
  await mouse.move({ ...start, x: start.x + 40 });
  expect(+formEntries()[0][1]).toBeGreaterThan(value);
  await mouse.move(start);
  await mouse.up();
  expect(+formEntries()[0][1]).toBe(value);
});
