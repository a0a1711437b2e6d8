import * as D from 'detent-ui';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { useContext, useEffect, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { controls } from '../support/gallery';
import { keys } from '../support/input';
import { formEntries, render } from '../support/render';
import { inputs, listen, press, values } from '../support/slider';

test.each(Object.keys(controls))('%s shows focus that came before hydration', async (name) => {
  const Control = controls[name];
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Control />);
  await keys('{Tab}');
  inputs()[0].focus();
  const root = hydrateRoot(container, <Control />);
  onTestFinished(() => (root.unmount(), container.remove()));
  await expect.element(inputs()[0].parentElement).toHaveAttribute('data-focus-visible');
});

test("an effect may set the value through the slider's state", () => {
  const { on, ends } = listen();
  function Start() {
    const { setThumbValue } = useContext(D.SliderStateContext);
    useEffect(() => setThumbValue(0, 40), [setThumbValue]);
  }
  render(
    <D.Slider aria-label="Level" {...on}>
      <Start />
    </D.Slider>,
  );
  expect(ends()).toEqual([40]);
});

test('a refused step that moves the focus in a commit ends as any other', async () => {
  const ends = [];
  function Refusing() {
    const [isAsking, setAsking] = useState(false);
    return (
      <form>
        <D.Slider
          aria-label="Level"
          name="level"
          value={50}
          onChange={() => setAsking(true)}
          onChangeEnd={(value) => ends.push([value, formEntries()[0][1]])}
        />
        {isAsking && <button autoFocus>Confirm</button>}
      </form>
    );
  }
  render(<Refusing />);
  await press(0, '{ArrowUp}');
  expect([ends, values()]).toEqual([[[51, '51']], [50]]);
});

test('a form keeps no listener once its controls have gone', () => {
  const ui = (children) => <form>{children}</form>;
  const { rerender, container } = render(ui());
  const removed = vi.spyOn(EventTarget.prototype, 'removeEventListener');
  onTestFinished(() => removed.mockRestore());
  rerender(ui(<D.RangeSlider aria-label="Span" />));
  removed.mockClear();
  rerender(ui());
  expect(removed.mock.contexts).toContain(container.firstChild);
});
