import * as D from 'detent-ui';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { date, hundredDays } from '../support/dates';
import { controls } from '../support/gallery';
import { centreOf, frame, keys, mouse, sleep, touch } from '../support/input';
import { part, render } from '../support/render';
import { at, inputs, listen, nudge, press, thumbs, values } from '../support/slider';

function record() {
  const log = [];
  const on = {
    onChangeStart: (value, { reason, thumb, event }) =>
      log.push(['start', value, reason, thumb, event?.type]),
    onChange: (...args) => log.push(['change', ...args]),
    onChangeEnd: (...args) => log.push(['end', ...args]),
  };
  return { log, on, types: () => log.map(([type]) => type[0]).join('') };
}

describe('onChangeStart', () => {
  test.each([
    ['pointer', 'pointerdown', () => mouse.drag(thumbs()[1], at(61))],
    ['pointer', 'pointerdown', () => touch.drag(thumbs()[1], at(61))],
    ['keyboard', 'keydown', () => press(1, '{ArrowRight}')],
    ['keyboard', 'input', () => nudge(inputs()[1])],
    ['wheel', 'wheel', () => mouse.click(thumbs()[1]).then(() => mouse.wheel(0, -100))],
    ['button', 'click', () => (inputs()[1].focus(), mouse.click(part('button')))],
    ['field', 'keydown', () => (part('input').select(), keys('61{Enter}'))],
  ])('tells of the %s and its %s, with the value from before', async (reason, type, act) => {
    const { log, on } = record();
    render(
      <D.RangeSlider aria-label="Price" defaultValue={[20, 60]} allowsWheel {...on}>
        <D.SliderTrack>
          <D.SliderThumb slot="start" />
          <D.SliderThumb slot="end" />
        </D.SliderTrack>
        <D.Button slot="increment" />
        <D.NumberField slot="end" />
      </D.RangeSlider>,
    );
    await act();
    await expect.poll(() => log.at(-1)).toEqual(['end', [20, 61]]);
    expect(log).toEqual([
      ['start', [20, 60], reason, 1, type],
      ['change', [20, 61]],
      ['end', [20, 61]],
    ]);
  });

  test('tells of playback, which has no event', async () => {
    const { log, on, types } = record();
    const props = { ...hundredDays, defaultValue: date('2025-04-09'), playInterval: 20 };
    render(<D.DateSlider aria-label="Day" defaultPlaying {...props} {...on} />);
    await expect.poll(types).toBe('scce');
    expect(log[0]).toEqual(['start', date('2025-04-09'), 'playback', 0, undefined]);
  });

  test.each(Object.keys(controls))('pairs with onChangeEnd on %s', async (name) => {
    const Control = controls[name];
    const { on, types } = record();
    render(<Control {...on} />);
    await mouse.click(inputs()[0]);
    expect(types()).toBe('');
    await mouse.drag(inputs()[0], centreOf(inputs()[0], 20), centreOf(inputs()[0], 40));
    await press(0, '{ArrowLeft>2/}');
    expect(types()).toMatch(/^sc+escce$/);
  });

  test('pairs with it though a debounce hides the whole gesture', async () => {
    const { on, types } = record();
    render(<D.Slider aria-label="Level" defaultValue={30} debounce={Infinity} {...on} />);
    await mouse.drag(at(30), at(50), at(30));
    expect(types()).toBe('se');
  });
});

describe('commit on release', () => {
  test('the thumb follows the gesture while the parent ticks, and then the parent', async () => {
    const { on, ends } = listen();
    const ui = (value) => <D.Slider aria-label="Time" value={value} onChangeEnd={on.onChangeEnd} />;
    const { rerender } = render(ui(10));
    await mouse.down(thumbs()[0]);
    rerender(ui(11));
    expect(values()).toEqual([10]);
    await mouse.move(at(60));
    rerender(ui(12));
    expect([values(), ends()]).toEqual([[60], []]);
    await mouse.up();
    expect([values(), ends()]).toEqual([[12], [60]]);
    await press(0, '{ArrowRight>3/}');
    expect(ends()).toEqual([60, 15]);
  });

  test.each([
    ['Slider', { value: 30 }],
    ['RangeSlider', { value: [20, 80] }],
    ['DateSlider', { value: date('2025-01-31'), isScrollable: false }],
    ['DateRangeSlider', { value: { start: date('2025-01-21'), end: date('2025-02-01') } }],
    ['SplitSlider', { value: [0.3, 0.3, 0.4] }],
    ['CompareSlider', { value: 30 }],
    ['Dial', { value: 30 }],
    ['XYPad', { value: { x: 30, y: 30 } }],
    ['VolumeSlider', { value: 0.3 }],
    ['ColorSlider', { value: '#0f0' }],
  ])('%s stays ahead until the promise settles', async (name, props) => {
    const Control = controls[name];
    const { promise, resolve } = Promise.withResolvers();
    render(<Control {...props} onChangeEnd={() => promise} />);
    const before = inputs()[0].value;
    await press(0, '{ArrowRight}');
    await sleep(30);
    expect(inputs()[0].value).not.toBe(before);
    resolve();
    await expect.poll(() => inputs()[0].value).toBe(before);
  });

  test('a rejection returns the thumb, and an older promise leaves a newer gesture', async () => {
    const saves = [Promise.withResolvers(), Promise.withResolvers()];
    const pending = [...saves];
    render(<D.Slider aria-label="Level" value={10} onChangeEnd={() => pending.shift().promise} />);
    await mouse.click(at(40));
    await mouse.click(thumbs()[0]);
    await keys('{ArrowRight}');
    saves[0].resolve();
    await frame();
    expect(values()).toEqual([41]);
    saves[1].reject(new Error('Refused'));
    await expect.poll(values).toEqual([10]);
  });

  test('a promise that settles in a press which then changes nothing still lets go', async () => {
    const { promise, resolve } = Promise.withResolvers();
    render(<D.Slider aria-label="Level" value={10} onChangeEnd={() => promise} />);
    await mouse.click(at(40));
    await mouse.down(thumbs()[0]);
    resolve();
    await frame();
    expect(values()).toEqual([40]);
    await mouse.up();
    expect(values()).toEqual([10]);
  });

  test('Escape ends with the value that the parent has moved on to', async () => {
    const { on, ends } = listen();
    const ui = (value) => <D.Slider aria-label="Time" value={value} onChangeEnd={on.onChangeEnd} />;
    const { rerender } = render(ui(20));
    await mouse.down(at(70));
    rerender(ui(25));
    await keys('{Escape}');
    expect(ends()).toEqual([25]);
  });

  test('Escape on a volume ends with the level from before', async () => {
    const { on, ends } = listen();
    render(<D.VolumeSlider value={0.5} onChangeEnd={on.onChangeEnd} />);
    await mouse.down(at(90));
    await keys('{Escape}');
    expect(ends()).toEqual([0.5]);
  });

  test('a debounced onChange holds the thumb by its promise', async () => {
    const { promise, resolve } = Promise.withResolvers();
    render(<D.Slider aria-label="Level" value={10} debounce={20} onChange={() => promise} />);
    await mouse.click(at(40));
    await sleep(60);
    expect(values()).toEqual([40]);
    resolve();
    await expect.poll(values).toEqual([10]);
  });
});

describe('a slow parent', () => {
  function Slow({ Control = D.Slider, first = 0, ...props }) {
    const [value, setValue] = useState(first);
    const onChange = (next) => setTimeout(setValue, 120, next);
    return <Control aria-label="Level" value={value} onChange={onChange} {...props} />;
  }

  test.each([
    ['alone', (ui) => ui],
    ['in a form', (ui) => <form>{ui}</form>],
  ])('loses none of ten key repeats, %s', async (_, wrap) => {
    render(wrap(<Slow />));
    await press(0, '{ArrowRight>10/}');
    await expect.poll(values).toEqual([10]);
  });

  test.each([
    [D.DateSlider, date('2025-01-01'), hundredDays, 10],
    [D.VolumeSlider, 0.1, {}, 0.2],
    [D.SplitSlider, 0.2, {}, 0.7],
    [D.ColorSlider, 'hsl(0, 100%, 50%)', { channel: 'hue' }, 10],
  ])('loses none on the other controls: %#', async (Control, first, props, expected) => {
    render(<Slow {...{ Control, first }} {...props} />);
    await press(0, '{ArrowRight>10/}');
    await expect.poll(values).toEqual([expected]);
  });

  test('once it has answered late, loses no separate presses either', async () => {
    render(<Slow />);
    await press(0, '{ArrowRight}');
    await expect.poll(values).toEqual([1]);
    await keys('{ArrowRight}'.repeat(9));
    await expect.poll(values).toEqual([10]);
  });

  test('that refuses still holds the thumb, and the next press starts from there', async () => {
    const { on, changes } = listen();
    render(<D.Slider aria-label="Level" value={30} {...on} />);
    await press(0, '{ArrowRight>3/}{ArrowLeft}');
    expect([values(), changes()]).toEqual([[30], [31, 32, 33, 29]]);
  });

  test('that has answered at once is not run past when it refuses', async () => {
    function Picky() {
      const [value, setValue] = useState(50);
      const onChange = (next) => (next < 53 || next > 57) && setValue(next);
      return <D.Slider aria-label="Level" value={value} onChange={onChange} />;
    }
    render(<Picky />);
    await press(0, '{ArrowRight>10/}');
    expect(values()).toEqual([52]);
  });

  test('that sets a value of its own in mid-gesture is followed', async () => {
    const { on, changes } = listen();
    const ui = (value) => <D.Slider aria-label="Level" value={value} {...on} />;
    const { rerender } = render(ui(30));
    await press(0, '{ArrowRight>2}');
    rerender(ui(70));
    await keys('{ArrowRight>1/}');
    expect(changes()).toEqual([31, 32, 71]);
  });
});

describe('resetValue', () => {
  test.each([
    ['a double click on the thumb', () => mouse.doubleClick(thumbs()[0]), [50]],
    ['a double click on the track', () => mouse.doubleClick(at(90)), [90, 50]],
    ['Backspace', () => press(0, '{Backspace}'), [50]],
  ])('is set by %s', async (_, act, expected) => {
    const { on, ends } = listen();
    render(<D.Slider aria-label="Pan" defaultValue={20} resetValue={50} {...on} />);
    await act();
    expect(ends()).toEqual(expected);
  });

  test.each([
    ['RangeSlider', [10, 30, 50], '10'],
    ['DateSlider', { start: date('2025-01-06'), end: date('2025-01-08') }, '5'],
    ['SplitSlider', [0.2, 0.4, 0.4], '0.2'],
    ['CompareSlider', 25, '25'],
    ['Dial', 25, '25'],
    ['XYPad', { x: 25, y: 5 }, '25'],
    ['VolumeSlider', 0.8, '0.8'],
    ['ColorSlider', '#0f0', '120'],
  ])('of %s has the shape of its value', async (name, resetValue, expected) => {
    const Control = controls[name];
    render(<Control resetValue={resetValue} />);
    await press(0, '{Backspace}');
    expect(inputs()[0].value).toBe(expected);
  });

  test('is set once under a parent that refuses, and not by a click and a drag', async () => {
    const { on, ends } = listen();
    render(<D.Slider aria-label="Pan" value={20} resetValue={50} {...on} />);
    await mouse.doubleClick(thumbs()[0]);
    await mouse.click(thumbs()[0]);
    await mouse.down(thumbs()[0], { clickCount: 2 });
    await mouse.move(at(80));
    await mouse.up({ clickCount: 2 });
    expect(ends()).toEqual([50, 80]);
  });

  test('of another shape is a mistake', async () => {
    render(<D.Slider aria-label="Pan" defaultValue={[20, 80]} resetValue={50} />);
    await press(0, '{Backspace}');
    expect(values()).toEqual([20, 80]);
    expect(takeConsole()).toEqual([expect.stringMatching(/resetValue must have the same shape/)]);
  });

  test('does nothing when absent or read-only, and leaves Backspace to thumb editing', async () => {
    const { rerender } = render(<D.Slider aria-label="Pan" defaultValue={[20, 40]} />);
    await mouse.doubleClick(thumbs()[0]);
    rerender(<D.Slider aria-label="Pan" defaultValue={[20, 40]} resetValue={[1, 2]} isReadOnly />);
    await mouse.doubleClick(thumbs()[0]);
    await press(0, '{Backspace}');
    expect(values()).toEqual([20, 40]);
    rerender(
      <D.Slider aria-label="Pan" defaultValue={[]} resetValue={[1, 2]} allowsThumbEditing />,
    );
    await press(0, '{Backspace}');
    expect(values()).toEqual([40]);
  });
});
