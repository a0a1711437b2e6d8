import {
  Button,
  DateSlider,
  DateSliderScale,
  DateSliderScaleContext,
  DateSliderUnitPicker,
  MergeProvider,
  SliderOutput,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';
import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import {
  between,
  date,
  hundredDays,
  listenToDates,
  range,
  labelsIn,
  tickLabels,
  tickPercents,
} from '../../support/dates';
import { centreOf, frame, mouse, sleep, touch } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { at, output, press, spoken, thumbs } from '../../support/slider';

const button = (name) => page.getByRole('button', { name }).element();

describe('the scale', () => {
  test.each([200, 360, 880])('has whole labels 12 px apart at %i px', async (width) => {
    render(<DateSlider label="When" {...hundredDays} />, { width });
    await frame();
    const labels = parts('date-slider-tick-label');
    expect(labels.length).toBeGreaterThanOrEqual(width > 800 ? 12 : 3);
    for (const row of [labelsIn('upper'), labelsIn('lower')]) {
      row.forEach((label, index) => {
        expect(label.scrollWidth).toBeLessThanOrEqual(label.clientWidth);
        if (index) expect(box(label).left - box(row[index - 1]).right).toBeGreaterThan(11.95);
      });
    }
  });

  test('takes weights and labels from functions, which fall back on undefined', () => {
    const overrides = {
      getTickWeight: ({ day }) => (day === 15 ? 'major' : undefined),
      formatTick: ({ month, day }) =>
        month === 2 && day === 1 ? 'Launch' : month === 3 ? null : undefined,
    };
    render(
      <MergeProvider values={[[DateSliderScaleContext, overrides]]}>
        <DateSlider label="When" {...between('2025-01-01', '2025-04-11')} />
      </MergeProvider>,
      { width: 538 },
    );
    expect(tickPercents('major')).toEqual([0, 14, 31, 45, 59, 73, 90]);
    expect(tickLabels('upper').join(' ')).toBe('5 12 19 26 2 9 16 23 6');
    expect(tickLabels('lower')).toEqual(['Jan 2025', 'Launch', 'Apr']);
  });

  test('shows the date under a hovering pointer', async () => {
    render(<DateSlider label="When" {...hundredDays} />);
    await mouse.move(at(31));
    expect(part('slider-preview')).toHaveTextContent('Feb 1, 2025');
    expect(part('slider-preview')).toBeVisible();
  });
});

function mountControls(props) {
  const heard = listenToDates();
  const { unmount } = render(
    <DateSlider
      aria-label="When"
      {...between('2025-01-01', '2025-01-04')}
      playInterval={40}
      {...heard.on}
      {...props}
    >
      <SliderOutput />
      <SliderTrack>
        <DateSliderScale />
        <SliderThumb />
      </SliderTrack>
      <Button slot="previous" />
      <Button slot="play" />
      <Button slot="next" />
      <DateSliderUnitPicker />
    </DateSlider>,
  );
  return { ...heard, unmount };
}

test('the unit picker changes the unit and not the value', async () => {
  const onUnitChange = vi.fn();
  const { changes } = mountControls({ ...hundredDays, onUnitChange });
  expect(
    page
      .getByRole('radio')
      .elements()
      .map((radio) => radio.textContent),
  ).toEqual(['Day', 'Week', 'Month', 'Year']);
  await mouse.click(page.getByRole('radio', { name: 'Month' }).element());
  expect(onUnitChange).toHaveBeenCalledExactlyOnceWith('month');
  expect(changes()).toEqual([]);
  await mouse.click(button('Next'));
  expect(output()).toBe('Feb 2025');
});

test('previous and next move a range whole', async () => {
  const { ends } = mountControls({ defaultValue: range('2025-01-02', '2025-01-03') });
  for (const name of ['Next', 'Next', 'Previous']) await mouse.click(button(name));
  expect(ends()).toEqual(['2025-01-03 2025-01-04', '2025-01-02 2025-01-03']);
});

describe('playback', () => {
  test('runs to the end as one gesture, and starts over from there', async () => {
    const onPlayingChange = vi.fn();
    const { changes, ends } = mountControls({ onPlayingChange });
    await mouse.click(button('Play'));
    await expect.poll(ends).toEqual(['2025-01-04']);
    expect(changes()).toEqual(['2025-01-02', '2025-01-03', '2025-01-04']);
    expect(onPlayingChange.mock.calls).toEqual([[true], [false]]);
    await mouse.click(button('Play'));
    await expect.poll(() => changes()[3]).toBe('2025-01-01');
  });

  test.each([
    ['its button', () => mouse.click(button('Pause'))],
    ['a key', () => press(0, '{Home}')],
    ['a press on the thumb or track', () => mouse.click(at(0))],
    ['a stepper', () => mouse.click(button('Next'))],
  ])('loops until %s pauses it', async (_, interrupt) => {
    const { changes } = mountControls({ defaultPlaying: true, isLooping: true });
    await expect.poll(changes).toContain('2025-01-01');
    await interrupt();
    const count = changes().length;
    await sleep(150);
    expect(changes()).toHaveLength(count);
    expect(button('Play')).toBeVisible();
  });

  test('ends with the component', async () => {
    const { changes, ends, unmount } = mountControls({ defaultPlaying: true, isLooping: true });
    await expect.poll(changes).not.toEqual([]);
    unmount();
    const count = changes().length;
    await sleep(120);
    expect([changes().length, ends()]).toEqual([count, []]);
  });
});

describe.each(['ltr', 'rtl'])('a scrollable timeline, %s,', (dir) => {
  const sign = dir === 'rtl' ? -1 : 1;
  const decade = { ...between('2016-01-01', '2026-01-01'), defaultValue: date('2021-06-15') };
  const century = {
    ...between('1950-01-01T00:00[Europe/Berlin]', '2050-01-01T00:00[Europe/Berlin]'),
    unit: 'hour',
  };
  const mount = async (props) => {
    const { container } = render(
      <div dir={dir}>
        <DateSlider label="When" isScrollable {...props} />
      </div>,
      { width: 800 },
    );
    await frame();
    return container;
  };
  const viewport = () => part('date-slider-viewport');
  const isInView = () => !thumbs()[0].hasAttribute('data-outside');

  test.each([
    ['ten years by day', decade],
    ['a hundred years by hour', century],
  ])('keeps %s under 200 elements, and scrolls to its very end', async (_, props) => {
    const container = await mount(props);
    viewport().scrollLeft = sign * 1e9;
    await frame();
    expect(container.querySelectorAll('*').length).toBeLessThan(200);
    expect(isInView()).toBe(false);
    expect(box(part('slider-track')).width).toBeCloseTo(788, 0);
    await mouse.click(at(dir === 'rtl' ? 0 : 100));
    expect(spoken()[0]).toMatch(/^Jan 1, 20(26|50)/);
  });

  test('starts on its thumb, and follows it', async () => {
    await mount(decade);
    expect(centreOf(thumbs()[0]).x).toBeCloseTo(centreOf(viewport()).x, 0);
    await press(0, '{End}');
    expect(isInView()).toBe(true);
    expect(Math.abs(viewport().scrollLeft)).toBeCloseTo(viewport().scrollWidth - 800, -1);
  });

  test('scrolls on while a drag rests at its edge', async () => {
    const { on, changes, ends } = listenToDates();
    await mount({ ...decade, ...on });
    await mouse.down(thumbs()[0]);
    await mouse.move(centreOf(viewport(), sign * 440));
    await expect.poll(() => changes().at(-1) > '2021-08-15', { timeout: 4000 }).toBe(true);
    await mouse.up();
    expect(ends()).toEqual([changes().at(-1)]);
  });

  test('scrolls under a finger, leaving the value', async () => {
    const { on, changes } = listenToDates();
    await mount({ ...decade, ...on });
    const before = viewport().scrollLeft;
    await touch.drag(at(80), at(60));
    expect(viewport().scrollLeft).toBeGreaterThan(before + 50);
    expect(changes()).toEqual([]);
  });

  test('scrolls to a date or a thumb on request', async () => {
    const controlRef = createRef();
    await mount({ ...decade, controlRef });
    controlRef.current.scrollTo(date('2017-03-05'));
    await expect.poll(tickLabels).toEqual(expect.arrayContaining(['5', 'Feb 2017', 'Mar']));
    controlRef.current.scrollTo('point');
    await expect.poll(isInView).toBe(true);
  });
});

test('a range of one whole month stays a whole month, to the last and back', async () => {
  const { ends } = mountControls({
    ...between('2024-01-01', '2024-04-30'),
    unit: 'month',
    defaultValue: range('2024-01-01', '2024-01-31'),
  });
  for (const name of ['Next', 'Next', 'Next', 'Next', 'Previous']) await mouse.click(button(name));
  expect(ends()).toEqual([
    '2024-02-01 2024-02-29',
    '2024-03-01 2024-03-31',
    '2024-04-01 2024-04-30',
    '2024-03-01 2024-03-31',
  ]);
});

test('one press asks once for playback to stop', async () => {
  const onPlayingChange = vi.fn();
  mountControls({ isPlaying: true, playInterval: 9000, onPlayingChange });
  await mouse.click(at(70));
  expect(onPlayingChange.mock.calls).toEqual([[false]]);
});
