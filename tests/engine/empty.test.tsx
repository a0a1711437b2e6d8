import * as D from 'detent-ui';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { controls } from '../support/gallery';
import { frame, keys, mouse, touch } from '../support/input';
import { formEntries, isVisible, part, parts, render } from '../support/render';
import {
  at,
  inputs,
  listen,
  nudge,
  output,
  press,
  spoken,
  thumbs,
  values,
} from '../support/slider';

const form = () => document.querySelector('form');
const root = () => part('slider');
const EMPTIABLE = [
  'Slider',
  'RangeSlider',
  'DateSlider',
  'DateRangeSlider',
  'SplitSlider',
  'ColorSlider',
];

describe.each(EMPTIABLE)('an empty %s', (name) => {
  const Control = controls[name];

  test('says so, submits nothing but its name, and empties again with its form', async () => {
    const { on, changes } = listen();
    render(
      <form>
        <Control name="answer" defaultValue={null} isRequired {...on} />
      </form>,
    );
    const expectEmpty = () => {
      expect(root()).toHaveAttribute('data-empty');
      expect(new Set(spoken())).toEqual(new Set(['Not set']));
      expect(new Set(formEntries().map(String))).toEqual(new Set(['answer,']));
      expect(parts('slider-fill').filter(isVisible)).toEqual([]);
      expect(form().matches(':invalid')).toBe(true);
    };
    expectEmpty();
    await press(0, '{Home}');
    expect(root()).not.toHaveAttribute('data-empty');
    expect(formEntries().every(([, entry]) => entry !== '')).toBe(true);
    expect(form().matches(':invalid')).toBe(false);
    form().reset();
    await frame();
    expectEmpty();
    expect(changes().map((value) => value === null)).toEqual([false, true]);
  });

  test('follows a parent that empties it, and Escape takes an answer back', async () => {
    function App() {
      const [value, setValue] = useState(null);
      return (
        <>
          <Control value={value} onChange={setValue} />
          <D.Button onPress={() => setValue(null)}>Clear</D.Button>
        </>
      );
    }
    render(<App />);
    await mouse.down(at(30));
    expect(root()).not.toHaveAttribute('data-empty');
    await keys('{Escape}');
    await mouse.up();
    expect(root()).toHaveAttribute('data-empty');
    await mouse.click(at(30));
    await page.getByRole('button', { name: 'Clear' }).click();
    expect(root()).toHaveAttribute('data-empty');
  });
});

test.each([
  ['a press on the thumb', () => mouse.click(thumbs()[0]), 0],
  ['a tap on the thumb', () => touch.click(thumbs()[0]), 0],
  ['a press on the track', () => mouse.click(at(40)), 40],
  ['an arrow towards the minimum', () => press(0, '{ArrowLeft}'), 0],
  ['a screen reader', () => nudge(inputs()[0]), 1],
  ['a stepper', () => mouse.click(part('button')), 0],
  ['a field', () => (part('input').focus(), keys('0{Enter}')), 0],
])('%s answers it', async (_, act, expected) => {
  const { on, changes, ends } = listen();
  const starts = [];
  render(
    <D.Slider aria-label="Score" defaultValue={null} onChangeStart={(v) => starts.push(v)} {...on}>
      <D.SliderOutput />
      <D.SliderTrack>
        <D.SliderThumb />
      </D.SliderTrack>
      <D.Button slot="decrement" />
      <D.NumberField slot="0" />
    </D.Slider>,
  );
  expect([output(), part('input').value]).toEqual(['Not set', '']);
  await act();
  expect([starts, changes(), ends(), output()]).toEqual([
    [null],
    [expected],
    [expected],
    `${expected}`,
  ]);
});

test('an empty range shows its whole span, and a press moves the nearer end', async () => {
  const { on, changes } = listen();
  render(<D.RangeSlider label="Price" value={null} allowsRangeDrag {...on} />);
  expect(values()).toEqual([0, 100]);
  await mouse.click(at(70));
  expect(changes()).toEqual([[0, 70]]);
});

test('focus alone answers nothing, nor does input while the bounds are missing', async () => {
  const { on, changes } = listen();
  render(<D.Slider label="Score" defaultValue={null} maxValue={NaN} {...on} />);
  await keys('{Tab}{ArrowRight}');
  await mouse.click(at(50));
  expect(changes()).toEqual([]);
});

test('isRequired shows its message after an attempt to submit', async () => {
  render(
    <form>
      <D.Slider label="Score" defaultValue={null} isRequired />
    </form>,
  );
  expect(part('text')).toBeNull();
  form().requestSubmit();
  await frame();
  expect(inputs()[0]).toHaveFocus();
  expect(inputs()[0]).toHaveAccessibleDescription('Choose a value.');
});

test('a default that comes late fills a slider that nobody has touched', () => {
  const ui = (defaultValue) => <D.Slider label="Score" defaultValue={defaultValue} />;
  render(ui(null)).rerender(ui(30));
  expect(output()).toBe('30');
});

test('a list that is emptied stays a list', async () => {
  const { on, changes } = listen();
  const ui = (value) => <D.Slider label="Price" value={value} {...on} />;
  render(ui([20, 80])).rerender(ui(null));
  await press(0, '{ArrowRight}');
  expect(changes()).toEqual([[1, 100]]);
});

test.each([
  ['VolumeSlider', undefined, 0.3, '30%'],
  ['ColorSlider', undefined, '#00f', '240°'],
  ['ColorSlider', null, '#f00', '0°'],
])('a default that comes late fills a %s that had %s', (name, first, late, text) => {
  const Control = controls[name];
  const { rerender } = render(<Control defaultValue={first} />);
  rerender(<Control defaultValue={late} />);
  expect(spoken()[0].split(',')[0]).toBe(text);
});
