import * as D from 'detent-ui';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { date, hundredDays, range } from '../../support/dates';
import { mouse } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { at, thumbs } from '../../support/slider';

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
