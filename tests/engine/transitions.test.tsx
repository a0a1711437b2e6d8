import * as D from 'detent-ui';
import { startTransition, Suspense, use, useState } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { frame } from '../support/input';
import { render } from '../support/render';
import { inputs, press, values } from '../support/slider';

/** A parent that shows each value in a transition, which suspends until `load` is called. */
function mountRouter() {
  const { promise, resolve: load } = Promise.withResolvers();
  function Page({ value }) {
    if (value !== 20) use(promise);
    return <p>{value}</p>;
  }
  function Router() {
    const [value, setValue] = useState(20);
    function navigate(next) {
      startTransition(() => setValue(next));
    }
    return (
      <Suspense>
        <D.Slider aria-label="Price" value={value} onChangeEnd={navigate} />
        <Page value={value} />
      </Suspense>
    );
  }
  render(<Router />);
  return load;
}

test("the thumb waits for a parent's transition, and loses no key", async () => {
  const load = mountRouter();
  const shown = [];
  for (let count = 0; count < 3; count++)
    await press(0, '{ArrowUp}').then(() => shown.push(...values()));
  inputs()[0].blur();
  await frame();
  expect([shown, values(), document.querySelector('p').textContent]).toEqual([
    [21, 22, 23],
    [23],
    '20',
  ]);
  load();
  await expect.poll(() => document.querySelector('p').textContent).toBe('23');
  expect(values()).toEqual([23]);
});

test('a value that the parent sets shows at once, though an action holds transitions up', async () => {
  const { promise, resolve } = Promise.withResolvers();
  onTestFinished(resolve);
  const ui = (value) => (
    <D.Slider aria-label="Level" value={value} onChangeEnd={() => startTransition(() => promise)} />
  );
  const { rerender } = render(ui(20));
  await press(0, '{ArrowUp}');
  rerender(ui(60));
  expect(values()).toEqual([60]);
});
