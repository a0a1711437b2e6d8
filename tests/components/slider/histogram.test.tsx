import * as D from 'detent-ui';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { between, date, hundredDays, range } from '../../support/dates';
import { frame, mouse } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { at, press, thumbs } from '../../support/slider';

const bars = () => parts('slider-histogram-bar');
const counts = () => bars().map((bar) => +bar.dataset.count);
const lit = () =>
  bars()
    .map((bar) => +bar.hasAttribute('data-selected'))
    .join('');
const track = (props) => (
  <D.SliderTrack>
    <D.SliderHistogram {...props} />
    <D.SliderThumb slot="start" />
    <D.SliderThumb slot="end" />
  </D.SliderTrack>
);

test('bars stand above the track, on its own axis, and are lit where selected', async () => {
  const bins = [
    { start: 100, end: 1000, count: 1 },
    { start: 1, end: 10, count: 4 },
    null,
    { start: '10', end: 100, count: '2' },
  ];
  render(
    <D.RangeSlider
      aria-label="Size"
      scale="log"
      minValue={1}
      maxValue={10_000}
      defaultValue={[10, 1000]}
    >
      {track({ bins })}
    </D.RangeSlider>,
  );
  const [tall, half] = bars().map(box);
  expect([half.left - 0.5, half.right + 0.5].map(Math.round)).toEqual([at(25).x, at(50).x]);
  expect(half.height).toBeCloseTo(tall.height / 2, 0);
  expect(tall.bottom).toBeLessThanOrEqual(box(part('slider-track')).top);
  expect(tall.top).toBeGreaterThanOrEqual(box(part('slider')).top - 0.5);
  expect(lit()).toBe('011');
  await mouse.drag(thumbs()[0], at(0));
  expect(lit()).toBe('111');
});

test('100,000 values are counted once, though a drag makes the list anew', async () => {
  let reads = 0;
  const values = Array.from({ length: 100_000 }, (_, index) => index % 100);
  // Counting maps the list, and comparing does not.
  const watched = () => Object.assign([...values], { map: (each) => (reads++, values.map(each)) });
  function Filter() {
    const [value, setValue] = useState([0, 100]);
    return (
      <D.RangeSlider aria-label="Price" value={value} onChange={setValue} marks={[]}>
        {track({ values: watched(), binCount: 4 })}
      </D.RangeSlider>
    );
  }
  render(<Filter />);
  expect(counts()).toEqual([25_000, 25_000, 25_000, 25_000]);
  const before = reads;
  await mouse.drag(thumbs()[1], at(80), at(55));
  expect([lit(), reads]).toEqual(['1100', before]);
});

test('it counts dates, and leaves out what is beyond the bounds or no value', () => {
  const values = ['2025-01-01', '2025-01-20', '2025-04-11', '2026-01-01'].map(date);
  render(
    <D.DateSlider
      aria-label="Days"
      {...hundredDays}
      defaultValue={range('2025-01-01', '2025-02-20')}
    >
      {track({ values: [...values, null], binCount: 2 })}
    </D.DateSlider>,
  );
  expect([counts(), lit()]).toEqual([[2, 1], '10']);
});

test('very many bins are joined, and no data draws nothing', () => {
  const bins = Array.from({ length: 10_000 }, (_, index) => ({
    start: index / 100,
    end: (index + 1) / 100,
    count: 1,
  }));
  const ui = (props) => <D.RangeSlider aria-label="Price">{track(props)}</D.RangeSlider>;
  const { rerender } = render(ui({ bins }));
  expect(counts()).toEqual(Array(200).fill(50));
  for (const values of [null, [], [NaN], 'x']) {
    rerender(ui({ values }));
    expect(bars()).toEqual([]);
  }
});

test.each([
  { orientation: 'vertical', tooltip: 'always' },
  { orientation: 'vertical', tooltip: 'auto' },
  { tooltip: 'always' },
])('bars and bubbles both have room with %o', (props) => {
  for (const size of ['4px', '90px']) {
    const { unmount } = render(
      <D.RangeSlider
        aria-label="Price"
        style={{ '--detent-slider-histogram-size': size }}
        {...props}
      >
        {track({ values: [50] })}
      </D.RangeSlider>,
    );
    const edge = props.orientation ? 'left' : 'top';
    for (const element of [part('slider-histogram'), ...parts('slider-tooltip[data-open]')])
      expect(box(element)[edge]).toBeGreaterThanOrEqual(box(part('slider'))[edge] - 0.5);
    unmount();
  }
});

test('even data draws even bars, by number and by month, and from an iterator', () => {
  const numbers = Array.from({ length: 100 }, (_, index) => index);
  const { rerender } = render(
    <D.RangeSlider aria-label="Price">{track({ values: numbers.values() })}</D.RangeSlider>,
  );
  expect(counts()).toEqual(Array(25).fill(4));
  const values = numbers.slice(0, 12).map((months) => date('2025-01-01').add({ months }));
  rerender(
    <D.DateSlider
      aria-label="Months"
      unit="month"
      {...between('2025-01-01', '2026-01-01')}
      defaultValue={range('2025-02-01', '2025-05-01')}
    >
      {track({ values })}
    </D.DateSlider>,
  );
  expect(counts()).toEqual([...Array(12).fill(1), 0]);
});

test.each(['values', 'bins'])(
  'a long timeline shows its %s by the day, and joins them as it zooms out',
  async (prop) => {
    const values = Array.from({ length: 3653 }, (_, days) => date('2016-01-01').add({ days }));
    const bins = values.map((start) => ({ start, end: start.add({ days: 1 }), count: 1 }));
    render(
      <D.DateSlider
        aria-label="Days"
        isScrollable
        allowsZoom
        {...between('2016-01-01', '2026-01-01')}
        defaultValue={range('2021-06-10', '2021-06-15')}
      >
        {track({ [prop]: { values, bins }[prop] })}
      </D.DateSlider>,
    );
    await frame();
    expect(new Set(counts())).toEqual(new Set([1]));
    // Values have a bar on each of the six days, and bins lie between them.
    expect(lit()).toMatch({ values: /^0+1{6}0+$/, bins: /^0+1{5}0+$/ }[prop]);
    await press(0, '--------');
    expect(counts().reduce((sum, count) => sum + count)).toBe(3653);
    expect(bars().length).toBeLessThanOrEqual(200);
  },
);

test.each([null, Infinity])('the outer bins may be open, with %s', (open) => {
  const bins = [
    { start: open && -open, end: 10, count: 1 },
    { start: 10, end: 50, count: 2 },
    { start: 50, end: open, count: 3 },
  ];
  render(<D.RangeSlider aria-label="Price">{track({ bins })}</D.RangeSlider>);
  expect(counts()).toEqual([1, 2, 3]);
  expect(box(bars()[2]).right + 0.5).toBeCloseTo(at(100).x, 0);
});

test('float noise puts no value in the bin before', () => {
  const values = Array.from({ length: 10 }, (_, index) => 0.7 + index * 0.1);
  render(
    <D.RangeSlider aria-label="Ratio" minValue={0.7} maxValue={1.7} step={0.1}>
      {track({ values })}
    </D.RangeSlider>,
  );
  expect(counts()).toEqual([...Array(10).fill(1), 0]);
});

test('a drag neither reads a typed array nor places the bars again', async () => {
  const values = Float64Array.from({ length: 100 }, (_, index) => index);
  const read = vi.spyOn(values, Symbol.iterator);
  const scale = {
    toPosition: vi.fn((value) => value / 100),
    toValue: (position) => position * 100,
  };
  const ui = (props) => (
    <D.RangeSlider aria-label="Price" scale={scale} {...props}>
      {track({ values, binCount: 100 })}
    </D.RangeSlider>
  );
  const { rerender } = render(ui());
  await mouse.down(thumbs()[1]);
  read.mockClear();
  scale.toPosition.mockClear();
  await mouse.move(at(50));
  expect(read).not.toHaveBeenCalled();
  expect(scale.toPosition.mock.calls.length).toBeLessThan(200);
  await mouse.up();
  rerender(ui({ isInverted: true }));
  expect(box(bars()[0]).left).toBeGreaterThan(at(98).x);
});

test.each([
  [{ minValue: 1, maxValue: 5 }, [1, 2, 3, 4, 5]],
  [{ steps: [1, 2, 4, 8, 16], scale: 'ordinal' }, [1, 2, 4, 8, 16]],
  [{ maxValue: 0.4, step: 0.1 }, [0, 0.1, 0.2, 0.1 + 0.2, 0.4]],
])('with %j, values on the stops get a bar each, centred on its stop', async (props, stops) => {
  render(
    <D.RangeSlider aria-label="Stars" {...props}>
      {track({ values: Array(10).fill(stops).flat() })}
    </D.RangeSlider>,
  );
  expect(counts()).toEqual([10, 10, 10, 10, 10]);
  const centres = bars().map((bar) => Math.round(box(bar).left + box(bar).width / 2));
  expect(centres).toEqual([0, 25, 50, 75, 100].map((percent) => at(percent).x));
  expect(box(bars()[0]).left).toBeGreaterThanOrEqual(box(part('slider-track')).left);
  await press(0, '{ArrowUp}');
  expect(lit()).toBe('01111');
});
