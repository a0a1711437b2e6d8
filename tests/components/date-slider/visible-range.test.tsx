import { DateSlider } from 'detent-ui';
import { createRef, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { between, date, listenToDates, range } from '../../support/dates';
import { centreOf, frame, keys } from '../../support/input';
import { parts, render } from '../../support/render';
import { at, press, spoken, thumbs } from '../../support/slider';

const decade = {
  'aria-label': 'When',
  isScrollable: true,
  allowsZoom: true,
  ...between('2016-01-01', '2026-01-01'),
};
const june = range('2021-06-01', '2021-07-01');
const scrollers = () => parts('date-slider-viewport');
const isOutside = () => thumbs()[0].hasAttribute('data-outside');

async function scrollBy(pixels, index = 0) {
  scrollers()[index].scrollLeft += pixels;
  await frame();
  await frame();
}

describe('a timeline follows only a thumb that was in view', () => {
  test('as its value ticks, but always for a key', async () => {
    const ui = (day) => <DateSlider {...decade} value={date(day)} />;
    const { rerender } = render(ui('2021-06-15'));
    rerender(ui('2022-06-15'));
    expect(isOutside()).toBe(false);
    await scrollBy(-2000);
    rerender(ui('2022-06-16'));
    expect(isOutside()).toBe(true);
    await press(0, '{ArrowRight}');
    expect(isOutside()).toBe(false);
  });

  test('in playback and from code', async () => {
    const controlRef = createRef();
    render(
      <DateSlider
        {...decade}
        defaultValue={date('2021-06-15')}
        {...{ controlRef }}
        defaultPlaying
        playInterval={30}
      />,
    );
    await scrollBy(-2000);
    const [before] = spoken();
    await expect.poll(() => spoken()[0]).not.toBe(before);
    controlRef.current.step(1);
    await frame();
    expect(isOutside()).toBe(true);
  });
});

describe('visibleRange', () => {
  test('restores a zoom, even when all comes late and the thumb is elsewhere', async () => {
    const { on, changes } = listenToDates();
    const props = { ...decade, defaultVisibleRange: june, onVisibleRangeChange: on.onChange };
    const { rerender } = render(<DateSlider {...props} minValue={null} maxValue={null} />);
    rerender(<DateSlider {...props} value={date('2018-01-01')} />);
    await frame();
    expect([isOutside(), changes()]).toEqual([true, []]);
    await scrollBy((at(100).x - at(0).x) / 3);
    expect(changes()).toEqual(['2021-06-11 2021-07-11']);
  });

  test.each([
    ['the range', (same) => same, 1],
    ['a copy', (same) => ({ ...same }), 8],
  ])('keeps two timelines in step, given %s', async (_, pass, slack) => {
    const { on, changes } = listenToDates();
    function Pair() {
      const [shown, setShown] = useState(june);
      return [0, 1].map((key) => (
        <DateSlider
          key={key}
          {...decade}
          value={date('2021-06-16')}
          visibleRange={shown}
          onVisibleRangeChange={(next) => (on.onChange(next), setShown(pass(next)))}
        />
      ));
    }
    render(<Pair />);
    await frame();
    const xs = () => thumbs().map((thumb) => centreOf(thumb).x);
    const [first] = xs();
    for (let step = 0; step < 6; step++) await scrollBy(3);
    expect(Math.abs(first - 18 - xs()[0])).toBeLessThan(1.5);
    expect(Math.abs(xs()[1] - xs()[0])).toBeLessThan(slack);
    expect(changes()).toHaveLength(6);
    await press(1, '+');
    await keys('-');
    expect(changes().slice(7)).toEqual(['2021-06-02 2021-07-02']);
  });

  test('is held by a parent that refuses', async () => {
    render(<DateSlider {...decade} visibleRange={june} value={date('2021-06-16')} />);
    await frame();
    const before = scrollers()[0].scrollLeft;
    await scrollBy(500);
    expect(Math.abs(scrollers()[0].scrollLeft - before)).toBeLessThan(2);
  });

  test.each([
    [range('2021-07-01', '2021-06-01'), '2021-06-16'],
    [range('2030-06-01', '2030-07-01'), '2025-12-17'],
    [range('2019-01-01', '2019-01-01'), '2021-06-16'],
    [{ start: date('2025-12-02'), end: null }, '2025-12-17'],
    [{}, '2021-06-16'],
    [null, '2021-06-16'],
  ])('is repaired without a report: %#', async (visibleRange, middle) => {
    const { on, changes } = listenToDates();
    render(
      <DateSlider
        {...decade}
        {...{ visibleRange }}
        value={date(middle)}
        onVisibleRangeChange={on.onChange}
      />,
    );
    await frame();
    expect(centreOf(thumbs()[0]).x).toBeCloseTo(at(50).x, 0);
    expect(changes()).toEqual([]);
  });
});
