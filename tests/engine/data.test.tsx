import * as D from 'detent-ui';
import { startTransition, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { controls } from '../support/gallery';
import { frame, keys, mouse, sleep, touch } from '../support/input';
import { formEntries, part, parts, render } from '../support/render';
import { at, inputs, listen, nudge, output, press, spoken, values } from '../support/slider';

const form = () => document.querySelector('form');

test.each([
  ['RangeSlider', { value: [30, undefined] }, [30, 100]],
  ['RangeSlider', { value: [null, 70] }, [0, 70]],
  ['RangeSlider', { value: [30, NaN] }, [30, 100]],
  ['RangeSlider', { value: ['', '70'] }, [0, 70]],
  ['RangeSlider', { value: [30] }, [30, 100]],
  ['RangeSlider', { defaultValue: [] }, [0, 100]],
  ['RangeSlider', { value: ['9', '100'], minDistance: '5' }, [9, 100]],
  ['RangeSlider', { value: [0, 100], limits: [null, '60'] }, [0, 60]],
  ['Slider', { value: '60' }, [60]],
  ['Slider', { defaultValue: '64', minValue: '10', maxValue: '200', step: '10' }, [60]],
  ['Slider', { value: 7, steps: ['1', null, '8'] }, [8]],
  ['Slider', { value: 5, maxValue: -1 }, [0]],
  ['Slider', { value: 5, maxValue: 0, step: 0 }, [0]],
  ['Slider', { value: 5, minValue: Infinity, maxValue: -Infinity }, [0]],
  ['Slider', { value: 5, marks: [null, '10', { value: NaN }, { value: 2, label: {} }] }, [5]],
  ['Slider', { value: 5, formatOptions: { style: 'currency', currency: undefined } }, [5]],
  ['VolumeSlider', { value: '0.4' }, [0.4]],
  ['CompareSlider', { defaultValue: '25' }, [25]],
  ['SplitSlider', { value: '0.3' }, [0.3]],
  ['SplitSlider', { value: ['3', '1'], segments: [{ id: 1, label: null }, null] }, [0.75]],
  ['SplitSlider', { value: [0.5, 0.5], segments: undefined }, []],
])('%s reads %o as %j, in silence', async (name, props, expected) => {
  const { on, changes } = listen();
  const Control = D[name];
  render(<Control aria-label="Value" {...props} {...on} />);
  await frame();
  expect([inputs().map((input) => input.valueAsNumber), changes()]).toEqual([expected, []]);
});

test.each([
  [/Slider: step must be above 0/, { step: 0 }, [31]],
  [/Slider: pageStep must be above 0/, { pageStep: -1 }, [31]],
  [/Slider: minValue \(9\) must not exceed maxValue \(1\)/, { minValue: 9, maxValue: 1 }, [9]],
  [/Slider: scale="log" cannot reach zero/, { scale: 'log', minValue: -1 }, [31]],
  [/Slider: scale must be/, { scale: 'cubic' }, [31]],
  [/Slider: minDistance must not exceed/, { minDistance: 9, maxDistance: 1 }, [31]],
  [/Slider: formatOptions is ignored/, { formatOptions: { style: 'unit', unit: 'cups' } }, [31]],
  [/Slider: value must be a number/, { defaultValue: { min: 3 } }, [1]],
])('a likely mistake warns once, %s', async (message, props, expected) => {
  const ui = () => <D.Slider aria-label="Value" defaultValue={30} {...props} />;
  render(ui()).rerender(ui());
  await press(0, '{ArrowRight}');
  expect(values()).toEqual(expected);
  expect(takeConsole()).toEqual([expect.stringMatching(message)]);
});

test('one number for a range is its start', () => {
  render(<D.RangeSlider aria-label="Value" value={5} />);
  expect(values()).toEqual([5, 100]);
  expect(takeConsole()).toEqual([expect.stringMatching(/RangeSlider: value must be an array/)]);
});

const OPTIONS = `minValue maxValue step steps scale marks limits pageStep minDistance maxDistance
  minThumbs maxThumbs collision disabledThumbs thumbLabels formatOptions formatValue orientation
  tooltip size color variant debounce name validate wheelSensitivity segments colorSpace output
  momentum aspectRatio dragTarget defaultMuted isMuted id className style`.split(/\s+/);
const NUMERIC = ['Slider', 'RangeSlider', 'SplitSlider', 'CompareSlider', 'VolumeSlider'];

describe.each([...NUMERIC, 'ColorSlider', 'NumberField'])('%s', (name) => {
  const Control = D[name];
  const ui = (props?) => <Control aria-label="Value" channel="hue" {...props} />;

  test('takes null for an option as unset', () => {
    const { container, rerender } = render(ui());
    const markup = container.innerHTML;
    rerender(ui(Object.fromEntries(OPTIONS.map((option) => [option, null]))));
    expect(container.innerHTML).toBe(markup);
  });

  test('neither throws nor emits, whatever comes from data', async () => {
    const { on, changes } = listen();
    const { container, rerender } = render(ui());
    const props = ['value', 'defaultValue', 'description', 'errorMessage', ...OPTIONS.slice(0, 16)];
    const junk = [
      NaN,
      -1,
      0,
      Infinity,
      '',
      'abc',
      '7',
      true,
      [],
      [null],
      ['x', {}],
      {},
      Error('x'),
    ];
    for (const prop of props) {
      for (const value of junk) {
        rerender(ui({ ...on, isInvalid: true, [prop]: value }));
        expect(container.innerHTML, `${prop}: ${JSON.stringify(value)}`).toMatch(/^<div/);
        expect(container.querySelector('[style*=NaN], [value=NaN], [min=NaN]')).toBeNull();
      }
    }
    expect(changes()).toEqual([]);
    expect(takeConsole().filter((line) => !line.startsWith(`warn: ${name}:`))).toEqual([]);
  });
});

test('an error object as a message shows its text', () => {
  render(<D.Slider aria-label="Value" isInvalid errorMessage={{ type: 'max', message: 'No' }} />);
  expect(inputs()[0]).toHaveAccessibleDescription('No');
});

test('a slider over an empty list is inert until the list loads', async () => {
  const { on, changes } = listen();
  const ui = (items) => <D.Slider label="Page" maxValue={items.length - 1} {...on} />;
  const { rerender } = render(ui([]));
  await mouse.click(at(100));
  rerender(ui(['a', 'b', 'c']));
  await mouse.click(at(100));
  expect(changes()).toEqual([2]);
});

test('shares wait for their segments', () => {
  const ui = (segments) => (
    <D.SplitSlider aria-label="Mix" defaultValue={[0.2, 0.8]} segments={segments} />
  );
  render(ui([])).rerender(ui(['A', 'B'].map((id) => ({ id, label: id }))));
  expect(spoken()).toEqual(['A 20%, B 80%']);
});

test.each([
  ['Slider', 70, {}, [0]],
  ['Slider', 70, { defaultValue: 10 }, [10]],
  ['RangeSlider', [30, 60], {}, [0, 100]],
  ['SplitSlider', 0.2, {}, [0.5]],
  ['SplitSlider', 0.2, { defaultValue: 0.7 }, [0.7]],
  ['CompareSlider', 20, {}, [50]],
  ['VolumeSlider', 0.2, {}, [1]],
  ['ColorSlider', '#00f', { channel: 'hue', defaultValue: '#0f0' }, [120]],
])('%s at %j returns to its default when let go, %o', async (name, first, props, expected) => {
  const Control = D[name];
  function Filter() {
    const [value, setValue] = useState(first);
    return (
      <form>
        <Control aria-label="Value" {...props} value={value} onChange={setValue} />
        <D.Button onPress={() => setValue(undefined)}>Clear</D.Button>
      </form>
    );
  }
  const shown = () => inputs().map((input) => input.valueAsNumber);
  render(<Filter />);
  for (let round = 0; round < 2; round++) {
    await press(0, '{ArrowLeft}{ArrowLeft}{ArrowRight}');
    await page.getByRole('button', { name: 'Clear' }).click();
    expect(shown()).toEqual(expected);
  }
  form().reset();
  await frame();
  expect(shown()).toEqual(expected);
});

test.each([
  [{ maxValue: 3.57, step: 3.57 / 100 }, [3.57, 3.5343], '3.5343'],
  [{ maxValue: 0.1 + 0.2, step: 0.3 - 0.2 }, [0.3, 0.2], '0.2'],
  [{ maxValue: 1000, step: 1000 / 7 }, [1000, (1000 / 7) * 6], '857.143'],
])('the noise in %o reaches no value and no text', async (props, expected, text) => {
  const { on, changes } = listen();
  render(<D.Slider label="Value" {...props} {...on} />);
  await press(0, '{End}{ArrowLeft}');
  expect([changes(), output()]).toEqual([expected, text]);
});

test.each([Infinity, 2 ** 31, 'Infinity'])(
  'debounce=%s waits for the release',
  async (debounce) => {
    const { on, changes } = listen();
    render(<D.Slider label="Value" debounce={debounce} {...on} />);
    await mouse.down(at(40));
    await mouse.move(at(60));
    await sleep(50);
    expect(changes()).toEqual([]);
    await mouse.up();
    expect(changes()).toEqual([60]);
  },
);

describe.each([
  ['uncontrolled', () => ({ defaultValue: 49 })],
  [
    'under a transition',
    (value, set) => ({ value, onChange: (n) => startTransition(() => set(n)) }),
  ],
  ['under a slow parent', (value, set) => ({ value, onChange: (n) => setTimeout(set, 200, n) })],
])('the form is up to date by onChangeEnd, %s', (_, control) => {
  test.each([
    ['a tap', () => touch.click(at(60)), '60'],
    ['a key', () => press(0, '{ArrowRight}'), '50'],
    ['a screen reader', () => nudge(inputs()[0]), '50'],
    ['a button', () => mouse.click(part('button')), '50'],
    ['a field', () => (part('input').select(), keys('7{Tab}')), '7'],
  ])('after %s', async (_, act, expected) => {
    const sent = [];
    function App() {
      const props = control(...useState(49));
      return (
        <form>
          <D.Slider aria-label="A" name="a" {...props} onChangeEnd={() => sent.push(formEntries())}>
            <D.SliderTrack>
              <D.SliderThumb />
            </D.SliderTrack>
            <D.NumberField slot="0" />
            <D.Button slot="increment" />
          </D.Slider>
        </form>
      );
    }
    render(<App />);
    await act();
    expect(sent).toEqual([[['a', expected]]]);
  });
});

test.each(Object.keys(controls))('%s has its form up to date by onChangeEnd', async (name) => {
  const Control = controls[name];
  let sent;
  render(
    <form>
      <Control name="a" onChangeEnd={() => (sent = formEntries())} />
    </form>,
  );
  const before = formEntries();
  await nudge(inputs()[0]);
  expect(sent).not.toEqual(before);
  expect(sent).toEqual(formEntries());
});

test.each(['elements', 'length', 'constructor', 'addEventListener', '__proto__'])(
  'a field named "%s" validates and resets',
  async (name) => {
    render(
      <form>
        <D.Slider label="A" name={name} defaultValue={10} validate={(n) => n > 50 && 'Too high'} />
      </form>,
    );
    await press(0, '{End}');
    inputs()[0].blur();
    expect(form().reportValidity()).toBe(false);
    expect(inputs()[0]).toHaveFocus();
    form().reset();
    await frame();
    expect([values(), parts('text')]).toEqual([[10], []]);
  },
);
