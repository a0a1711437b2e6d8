import * as D from 'detent-ui';
import { Activity, Suspense, use } from 'react';
import { describe, expect, test } from 'vitest';
import { frame, keys, mouse, touch } from '../support/input';
import { render } from '../support/render';
import { at, inputs, listen, thumbs, values } from '../support/slider';

const never = new Promise(() => {});
const Wait = () => use(never);

describe.each([
  ['Activity', (ui, isHidden) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{ui}</Activity>],
  [
    'Suspense',
    (ui, isHidden) => (
      <Suspense>
        {ui}
        {isHidden && <Wait />}
      </Suspense>
    ),
  ],
])('hidden by %s', (_, hide) => {
  test.each(Object.entries({ mouse, touch }))('a drag by %s goes on', async (_, pointer) => {
    const { on, ends } = listen();
    const ui = (isHidden) => hide(<D.Slider aria-label="Level" {...on} />, isHidden);
    const { rerender } = render(ui(false));
    const [first, second, third] = [at(20), at(40), at(60)];
    await pointer.down(thumbs()[0]);
    await pointer.move(first);
    rerender(ui(true));
    await pointer.move(second);
    rerender(ui(false));
    await pointer.move(third);
    expect(thumbs()[0]).toHaveAttribute('data-dragging');
    await pointer.up();
    expect([values(), ends()]).toEqual([[60], [60]]);
  });

  test('nothing fires if it is then unmounted', async () => {
    const { on, ends } = listen();
    const ui = (isHidden) => hide(<D.Slider aria-label="Level" {...on} />, isHidden);
    const { rerender } = render(ui(false));
    await mouse.down(at(20));
    rerender(ui(true));
    rerender(null);
    await mouse.up();
    expect(ends()).toEqual([]);
  });

  test('neither hover nor focus sticks', async () => {
    const slider = (
      <D.Slider aria-label="Level" defaultValue={50}>
        <D.SliderTrack>
          <D.SliderFill />
          <D.SliderPreview />
          <D.SliderThumb />
        </D.SliderTrack>
      </D.Slider>
    );
    const { rerender } = render(hide(slider, false));
    await keys('{Tab}');
    await mouse.move(thumbs()[0]);
    rerender(hide(slider, true));
    await mouse.move({ x: 5, y: 5 });
    rerender(hide(slider, false));
    await frame();
    expect(document.querySelector('[data-hovered], [data-open]')).toBeNull();
    expect(thumbs()[0].hasAttribute('data-focused')).toBe(inputs()[0].matches(':focus'));
  });
});
