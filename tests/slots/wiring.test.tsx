import * as D from 'detent-ui';
import { useContext } from 'react';
import * as Aria from 'react-aria-components';
import { expect, test } from 'vitest';
import { keys, mouse } from '../support/input';
import { part, render } from '../support/render';
import { inputs, listen } from '../support/slider';

const input = () => document.querySelector('input');

test.each([
  [D.ButtonContext, <D.Button slot="increment" />, () => mouse.click(part('button'))],
  [
    D.NumberFieldContext,
    <D.NumberField slot="0" />,
    () => (part('input').focus(), keys('{ArrowUp}')),
  ],
  [
    D.SliderThumbContext,
    <D.SliderThumb slot="end" />,
    () => (inputs()[0].focus(), keys('{ArrowUp}')),
  ],
])('a context value survives a spread: %#', async (context, child, act) => {
  const Copy = ({ children }) => (
    <context.Provider value={{ ...useContext(context) }}>{children}</context.Provider>
  );
  const { on, changes } = listen();
  render(
    <D.Slider aria-label="Level" defaultValue={5} {...on}>
      <Copy>{child}</Copy>
    </D.Slider>,
  );
  await act();
  expect(changes()).toEqual([6]);
});

test("a ClearProvider keeps a SearchField's clearing from the mute button", async () => {
  render(
    <Aria.SearchField aria-label="Find" defaultValue="Song">
      <Aria.Input />
      <D.ClearProvider values={[D.ButtonContext]}>
        <D.VolumeSlider />
      </D.ClearProvider>
    </Aria.SearchField>,
  );
  await mouse.click(part('button'));
  expect(part('volume-slider')).toHaveAttribute('data-muted');
  expect(input()).toHaveValue('Song');
});
