import {
  Button,
  DateRangeSlider,
  DateSlider,
  DateSliderScale,
  DateSliderUnitPicker,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';
import { createRef, useState } from 'react';
import { I18nProvider } from 'react-aria-components';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { between, date, listenToDates, range, tickLabels, tickPercents } from '../../support/dates';
import { centreOf, fingers, frame, keys, mouse } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { at, press, spoken, thumbs } from '../../support/slider';

const decade = { ...between('2016-01-01', '2026-01-01'), defaultValue: date('2021-06-15') };
const CTRL = { modifiers: 2 };
const META = { modifiers: 4 };
const button = (name) => page.getByRole('button', { name }).element();
const isWhole = (label) => label.scrollWidth <= label.clientWidth;

async function mount(props, { width = 800, dir = 'ltr' } = {}) {
  const heard = listenToDates();
  render(
    <div dir={dir}>
      <DateSlider aria-label="When" isScrollable allowsZoom {...decade} {...heard.on} {...props}>
        <SliderTrack>
          <DateSliderScale />
          {props.defaultValue?.start ? (
            <>
              <SliderThumb slot="start" />
              <SliderThumb slot="end" />
            </>
          ) : (
            <SliderThumb />
          )}
        </SliderTrack>
        <Button slot="zoomOut" />
        <Button slot="zoomIn" />
        <DateSliderUnitPicker />
      </DateSlider>
    </div>,
    { width },
  );
  await frame();
  return heard;
}

describe('zoom', () => {
  const tenDays = { defaultValue: range('2021-06-15', '2021-06-25') };
  const xs = () => thumbs().map((thumb) => centreOf(thumb).x);
  const spread = () => Math.abs(xs()[1] - xs()[0]);

  test.each([
    ['ltr', CTRL],
    ['rtl', META],
  ])('by the wheel keeps the date under the pointer, %s', async (dir, modifier) => {
    const { changes } = await mount(tenDays, { dir });
    const [, end] = xs();
    await mouse.move(thumbs()[1]);
    await mouse.wheel(0, -100, modifier);
    await expect.poll(spread).toBeGreaterThan(200);
    expect(Math.abs(xs()[1] - end)).toBeLessThan(1);
    for (let notch = 0; notch < 3; notch++) await mouse.wheel(0, 100, modifier);
    await expect.poll(spread).toBeLessThan(70);
    expect(Math.abs(xs()[1] - end)).toBeLessThan(1);
    expect(changes()).toEqual([]);
  });

  test('goes by keys from all the years down to a label for each day', async () => {
    const { changes } = await mount({});
    await press(0, '--------');
    expect(tickLabels().slice(0, 3)).toEqual(['2016', '2017', '2018']);
    expect(button('Zoom out')).toHaveAttribute('aria-disabled', 'true');
    await keys('++++++++++++');
    expect(tickLabels()).toEqual(expect.arrayContaining(['15', '16', 'Jun 2021']));
    expect(button('Zoom in')).toHaveAttribute('aria-disabled', 'true');
    expect(changes()).toEqual([]);
  });

  test('goes by buttons around the thumb, is announced, and starts again with a unit', async () => {
    await mount({ ...tenDays, isReadOnly: true });
    const [start] = xs();
    await mouse.click(button('Zoom in'));
    expect(spread()).toBeCloseTo(280, 0);
    expect(xs()[0]).toBeCloseTo(start, 0);
    await expect
      .poll(() => document.querySelector('[data-live-announcer]').textContent)
      .toMatch(/^Jun 1 – 28, 2021/);
    for (const name of ['Month', 'Day']) await page.getByRole('radio', { name }).click();
    expect(spread()).toBeCloseTo(140, 0);
  });

  test.each([
    ['the track', -60],
    ['a thumb', 0],
  ])('follows a pinch that starts on %s, and leaves the value', async (_, offset) => {
    const { changes } = await mount(tenDays);
    const finger = (dx) => centreOf(part('slider-track'), offset + dx);
    await fingers('touchStart', { 1: finger(0) });
    await fingers('touchStart', { 1: finger(0), 2: finger(-100) });
    for (const by of [20, 35, 50])
      await fingers('touchMove', { 1: finger(by), 2: finger(-100 - by) });
    await fingers('touchEnd', {});
    expect(spread()).toBeCloseTo(280, -1);
    expect(xs()[0]).toBeCloseTo(finger(-50 + 2 * (50 - offset)).x, -1);
    expect(changes()).toEqual([]);
  });

  test.each([{ allowsZoom: false }, { isDisabled: true }])('is off with %o', async (props) => {
    await mount({ ...tenDays, ...props });
    await mouse.move(at(20));
    await mouse.wheel(0, -100, META);
    expect(spread()).toBeCloseTo(140, 0);
    expect(button('Zoom in')).toBeDisabled();
  });

  test('warns on a track that does not scroll', async () => {
    await mount({ isScrollable: false });
    expect(takeConsole().join()).toContain('allowsZoom needs isScrollable');
  });
});

describe('unit="second"', () => {
  const minute = { ...between('2025-03-08T14:00:00', '2025-03-08T14:01:00'), unit: 'second' };

  test('steps, pages, ticks and writes by the second', async () => {
    const { changes } = await mount({ ...minute, defaultValue: minute.minValue });
    await press(0, '{ArrowRight}{PageUp}');
    expect(changes()).toEqual(['2025-03-08T14:00:01', '2025-03-08T14:00:16']);
    expect(spoken()).toEqual(['Mar 8, 2025, 2:00:16 PM']);
    expect(tickPercents('medium')).toEqual([25, 50, 75]);
    expect(tickLabels().slice(0, 2)).toEqual([':00', ':05']);
    expect(tickLabels('lower')).toEqual(['Mar 8, 2025, 2:00 PM']);
  });

  test('gives the fields of a range their seconds', () => {
    render(<DateRangeSlider label="When" {...minute} />);
    expect(page.getByRole('spinbutton', { name: /second/ }).elements()).toHaveLength(2);
  });
});

describe('the scale says where it is', () => {
  test.each([
    ['day', 800],
    ['day', 300],
    ['week', 300],
    ['hour', 300],
    ['minute', 300],
    ['second', 300],
  ])('by the %s at %i px, wherever it is scrolled', async (unit, width) => {
    const controlRef = createRef();
    const bounds = between('2016-01-01T00:00', '2026-01-01T00:00');
    await mount({ ...bounds, defaultValue: bounds.minValue, unit, controlRef }, { width });
    for (const day of ['03-05T09:41:07', '06-15T00:00', '07-30T23:59:50', '09-02T13:07']) {
      controlRef.current.scrollTo(date(`2021-${day}`));
      await expect.poll(() => tickLabels().join()).toContain('2021');
      await frame();
      expect(tickLabels().filter((label) => label.includes('2021'))).toHaveLength(1);
      expect(parts('date-slider-tick-label').every(isWhole)).toBe(true);
    }
  });

  test('and names each month below the weeks, with the current one held at the start', async () => {
    await mount({});
    const majors = parts('date-slider-tick-label').filter((l) => l.dataset.weight === 'major');
    expect(majors.map((label) => label.textContent)).toEqual(['May 2021', 'Jun', 'Jul']);
    expect(tickLabels()[0]).toBe('23');
    expect(box(majors[0]).left).toBeCloseTo(at(0).x + 4, 0);
  });

  test.each([560, 620, 680, 740, 800, 880])('with no month missing at %i px', async (width) => {
    render(
      <I18nProvider locale="fa-IR">
        <DateSlider aria-label="When" {...between('2025-03-21', '2026-03-21')} />
      </I18nProvider>,
      { width },
    );
    await frame();
    expect(width > 850 ? [12] : [4, 12]).toContain(tickLabels('upper').length);
    expect(parts('date-slider-tick-label').every(isWhole)).toBe(true);
  });
});

describe('a drag on a timeline that scrolls', () => {
  function Booking({ ask, initial, booked = '2021-06-01' }) {
    const [value, setValue] = useState(initial);
    return (
      <DateSlider
        aria-label="When"
        {...between('2016-01-01', '2026-01-01')}
        isScrollable
        value={value}
        onChange={setValue}
        isDateUnavailable={(day) => (ask?.(), day.year < 2019 || `${day}` === booked)}
      />
    );
  }
  const values = [date('2021-06-15'), range('2021-06-15', '2024-06-15')];
  const toDay = (day) => centreOf(part('slider-track'), (day - 15) * 14);

  test.each(values)('neither reads the scroller nor asks about every date', async (initial) => {
    const ask = vi.fn();
    render(<Booking {...{ ask, initial }} />, { width: 800 });
    await frame();
    await mouse.down(thumbs()[0]);
    await mouse.move(toDay(14));
    const read = vi.spyOn(Element.prototype, 'scrollLeft', 'get');
    onTestFinished(() => read.mockRestore());
    ask.mockClear();
    for (const day of [13, 12, 11, 10]) await mouse.move(toDay(day));
    expect(spoken()[0]).toBe('Jun 10, 2021');
    expect(read).not.toHaveBeenCalled();
    expect(ask.mock.calls.length).toBeLessThan(40);
  });

  test.each(values)('heeds a date that becomes unavailable meanwhile', async (initial) => {
    const { rerender } = render(<Booking initial={initial} />, { width: 800 });
    await frame();
    await mouse.down(thumbs()[0]);
    await mouse.move(toDay(14));
    rerender(<Booking initial={initial} booked="2021-06-10" />);
    await mouse.move(toDay(10));
    expect(spoken()[0]).toMatch(/^Jun (9|11), 2021/);
    await mouse.up();
    const [hatch, ...others] = parts('date-slider-unavailable');
    expect(others).toEqual([]);
    expect(centreOf(hatch).x).toBeCloseTo(toDay(10).x, 0);
  });
});

describe('the preview of a scrolling timeline', () => {
  const timeline = <DateSlider aria-label="When" isScrollable tooltip="auto" {...decade} />;

  test('shows what a press would choose after a scroll under a still pointer', async () => {
    render(timeline);
    await mouse.move(at(20));
    const before = part('slider-preview').textContent;
    part('date-slider-viewport').scrollLeft += 140;
    await expect.poll(() => part('slider-preview').textContent).not.toBe(before);
    const after = part('slider-preview').textContent;
    await mouse.click(at(20));
    expect(spoken()[0]).toContain(after);
  });

  test('and the bubble are not measured while a move is handled', async () => {
    render(timeline);
    await mouse.down(thumbs()[0]);
    await mouse.move(at(60));
    const during = [];
    for (const bubble of [part('slider-preview'), part('slider-tooltip')]) {
      const rect = box(bubble);
      bubble.getBoundingClientRect = () => (during.push(window.event?.type), rect);
    }
    await mouse.move(at(70));
    expect(new Set(during)).toEqual(new Set([undefined]));
  });
});
