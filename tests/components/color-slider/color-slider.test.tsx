import { ColorSlider, Label, SliderThumb, SliderTrack } from 'detent-ui';
import { useState } from 'react';
import { ColorPicker, I18nProvider } from 'react-aria-components';
import { expect, test } from 'vitest';
import { mouse } from '../../support/input';
import { photograph } from '../../support/pixels';
import { part, render } from '../../support/render';
import { at, inputs, listen, output, press, spoken, values } from '../../support/slider';

test.each([
  ['red', 'rgba(255, 0, 0, 1)', 'rgba(0, 0, 0, 1)'],
  ['hue', 'hsla(360, 100%, 50%, 1)', 'hsla(0, 100%, 50%, 1)'],
  ['saturation', 'hsla(0, 100%, 50%, 1)', 'hsla(0, 0%, 50%, 1)'],
  ['lightness', 'hsla(0, 100%, 100%, 1)', 'hsla(0, 100%, 0%, 1)'],
  ['brightness', 'hsla(0, 100%, 50%, 1)', 'hsla(0, 0%, 0%, 1)'],
  ['alpha', 'rgba(255, 0, 0, 1)', 'rgba(255, 0, 0, 0)'],
])('%s of #f00 finds its own colour space', async (channel, top, bottom) => {
  const { on, ends } = listen();
  render(<ColorSlider channel={channel} defaultValue="#f00" {...on} />);
  await mouse.click(at(20));
  await press(0, '{End}{Home}');
  expect(
    ends()
      .slice(1)
      .map((color) => color.toString('css')),
  ).toEqual([top, bottom]);
});

function Hex({ start, channels }) {
  const [hex, setHex] = useState(start);
  return channels.map((channel) => (
    <ColorSlider
      key={channel}
      channel={channel}
      value={hex}
      onChange={(color) => setHex(color.toString('hex'))}
    />
  ));
}

test('with a parent that stores hex, the hue stays at 360, and moves while the colour is black', async () => {
  const { rerender } = render(<Hex start="#00f" channels={['hue']} />);
  await press(0, '{End}');
  expect(values()).toEqual([360]);
  rerender(<Hex key="black" start="#000" channels={['hue']} />);
  await mouse.click(at(50));
  expect(values()).toEqual([180]);
});

test('hue and saturation survive a trip through black', async () => {
  render(<Hex start="#3366cc" channels={['hue', 'saturation', 'lightness']} />);
  await press(2, '{Home}');
  expect(values()).toEqual([220, 60, 0]);
  await press(2, '{PageUp>5/}');
  expect(values()).toEqual([220, 60, 50]);
});

test('a hue that the parent sets outright is obeyed, and text that is no colour is not', () => {
  const { rerender } = render(<ColorSlider channel="hue" value="hsl(10, 0%, 0%)" />);
  rerender(<ColorSlider channel="hue" value="hsl(200, 0%, 0%)" />);
  rerender(<ColorSlider channel="hue" value="#12" />);
  expect(values()).toEqual([200]);
});

test('the name of the colour is spoken in the locale, and can be shown', () => {
  const ui = (locale, shown) => (
    <I18nProvider locale={locale}>
      <ColorSlider channel="hue" value="#0000c8" output={shown} />
    </I18nProvider>
  );
  const { rerender } = render(ui('en-US'));
  expect([spoken(), output()]).toEqual([['240°, dark vibrant blue'], '240°']);
  rerender(ui('de-DE', 'name'));
  expect(output()).toMatch(/blau$/i);
  expect(inputs()[0]).toHaveAccessibleName('Farbton');
});

test.each(['ltr', 'rtl'])(
  'the track shows under each point what a press there gives, %s',
  async (dir) => {
    render(
      <div dir={dir}>
        <ColorSlider channel="green" value="#408040" />
      </div>,
    );
    const pixel = await photograph(part('slider-track'));
    const ends = [pixel(1.5, 50), pixel(98.5, 50)];
    expect(dir === 'rtl' ? ends.reverse() : ends).toEqual(['64,0,64', '64,255,64']);
  },
);

test('alpha lies over a checkerboard', async () => {
  render(<ColorSlider channel="alpha" value="#00f" />);
  const pixel = await photograph(part('slider-track'));
  expect(new Set([1, 1.5, 2, 2.5].map((x) => pixel(x, 40)))).toEqual(
    new Set(['255,255,255', '212,212,216']),
  );
});

test("composed, it takes its value from React Aria's ColorPicker and its label from the channel", async () => {
  const { on, changes } = listen();
  render(
    <ColorPicker defaultValue="#102030" onChange={on.onChange}>
      <ColorSlider channel="blue">
        <Label />
        <SliderTrack>
          <SliderThumb />
        </SliderTrack>
      </ColorSlider>
    </ColorPicker>,
  );
  await press(0, '{End}');
  expect(changes().map((color) => color.toString('hex'))).toEqual(['#1020FF']);
  expect(inputs()[0]).toHaveAccessibleName('Blue');
});

test('a space without the channel is named as a mistake, and ignored', () => {
  render(<ColorSlider channel="hue" colorSpace="rgb" defaultValue="#00f" />);
  expect(inputs()[0].valueAsNumber).toBe(240);
  expect(takeConsole()).toEqual([
    expect.stringMatching(/rgb has no hue. Set colorSpace to hsl or hsb/),
  ]);
});

test('a reset goes to the default as it is now', async () => {
  const ui = (color) => (
    <form>
      <ColorSlider channel="hue" defaultValue={color} />
    </form>
  );
  render(ui('#f00')).rerender(ui('#00f'));
  document.querySelector('form').reset();
  await expect.poll(values).toEqual([240]);
});

test('sliders that share a colour all reset with their form', async () => {
  function Picker() {
    const [value, onChange] = useState<unknown>('hsl(10, 50%, 50%)');
    return (
      <form>
        <ColorSlider channel="hue" {...{ value, onChange }} />
        <ColorSlider channel="saturation" {...{ value, onChange }} />
      </form>
    );
  }
  render(<Picker />);
  await press(0, '{PageUp}');
  await press(1, '{PageUp}');
  document.querySelector('form').reset();
  await expect.poll(values).toEqual([10, 50]);
});
