import { parseDate } from '@internationalized/date';
import { fireEvent, screen } from '@testing-library/react';
import * as D from 'detent-ui';

const june = (day) => parseDate('2025-06-01').set({ day });
const bounds = { minValue: june(1), maxValue: june(21) };
const week = { start: june(3), end: june(9) };

const click = (name) => (user) => user.click(screen.getAllByRole('button', { name })[0]);
const press = (role, keys) => async (user) => {
  await user.click(document.body);
  const [target] = screen.getAllByRole(role);
  for (let tabs = 0; document.activeElement !== target && tabs < 20; tabs++) await user.tab();
  await user.keyboard(keys);
};
const set = (value) => () =>
  fireEvent.change(screen.getAllByRole('slider')[0], { target: { value } });
const arrow = press('slider', '{ArrowRight}');

/** Drags along a track that is said to be 100 pixels wide. */
const dragTo =
  (clientX, selector = '.detent-slider-track') =>
  async (user) => {
    const target = document.querySelector(selector);
    const box = { left: 0, top: 0, width: 100, height: 10 };
    jest.spyOn(target, 'getBoundingClientRect').mockReturnValue(box);
    await user.pointer([
      { keys: '[MouseLeft>]', target, coords: { clientX: 10, clientY: 5 } },
      { coords: { clientX, clientY: 5 } },
      { keys: '[/MouseLeft]' },
    ]);
  };

const slides = ['One', 'Two', 'Three'];
const steps =
  (...actions) =>
  async (user) => {
    for (const action of actions) await action(user);
  };

/**
 * A line for each control: its props, then each way to work it, with the value that it must report.
 * `reports` names the callback, if that is not `onChange`.
 */
export const controls = {
  Slider: {
    props: { defaultValue: 30 },
    ways: { keys: [arrow, 31], change: [set(70), 70], drag: [dragTo(80), 80] },
  },
  RangeSlider: {
    props: { defaultValue: [20, 80] },
    ways: { keys: [arrow, [21, 80]], change: [set(40), [40, 80]], drag: [dragTo(50), [50, 80]] },
  },
  SplitSlider: {
    props: { defaultValue: 0.5, step: 0.1, momentum: false },
    ways: { keys: [arrow, 0.6], change: [set(0.3), 0.3] },
  },
  CompareSlider: {
    props: { step: 10, before: 'Raw', after: 'Graded' },
    ways: {
      keys: [arrow, 60],
      change: [set(20), 20],
      drag: [dragTo(80, '.detent-compare-slider'), 80],
    },
  },
  VolumeSlider: {
    props: { defaultValue: 0.5, step: 0.1 },
    ways: { keys: [arrow, 0.6], change: [set(0.2), 0.2], drag: [dragTo(80), 0.8] },
  },
  Dial: {
    props: { defaultValue: 30 },
    ways: { keys: [arrow, 31], change: [set(70), 70] },
  },
  XYPad: {
    props: { defaultValue: { x: 30, y: 60 } },
    ways: {
      keys: [press('slider', '{ArrowUp}'), { x: 30, y: 61 }],
      change: [set(70), { x: 70, y: 60 }],
    },
  },
  NumberScrubber: {
    props: { defaultValue: 2 },
    ways: {
      keys: [press('textbox', '{ArrowUp}'), 3],
      typing: [press('textbox', '{Control>}a{/Control}7{Enter}'), 7],
    },
  },
  SeekSlider: {
    props: { defaultValue: 20, maxValue: 200 },
    reports: 'onChangeEnd',
    ways: { keys: [arrow, 25], change: [set(90), 90], drag: [dragTo(80), 160] },
  },
  ColorSlider: {
    props: { channel: 'hue', defaultValue: 'hsl(200, 80%, 50%)' },
    ways: {
      keys: [arrow, D.parseColor('hsl(201, 80%, 50%)')],
      change: [set(90), D.parseColor('hsl(90, 80%, 50%)')],
    },
  },
  DateSlider: {
    props: bounds,
    ways: { keys: [arrow, june(2)], change: [set(4), june(5)], drag: [dragTo(50), june(11)] },
  },
  DateRangeSlider: {
    props: {
      ...bounds,
      defaultValue: week,
      presets: [
        { label: 'Week', ...week },
        { label: 'Early', start: june(1), end: june(2) },
      ],
    },
    ways: {
      keys: [arrow, { ...week, start: june(4) }],
      preset: [
        (user) => user.click(screen.getByRole('radio', { name: 'Early' })),
        { start: june(1), end: june(2) },
      ],
    },
  },
  DateField: {
    props: { defaultValue: june(3) },
    ways: { keys: [press('spinbutton', '7'), june(3).set({ month: 7 })] },
  },
  DateRangePicker: {
    props: { defaultValue: week },
    ways: {
      calendar: [
        steps(click(/^Calendar/), click(/June 12, 2025/), click(/June 14, 2025/)),
        { start: june(12), end: june(14) },
      ],
    },
  },
  RangeCalendar: {
    props: { defaultValue: week },
    ways: {
      clicks: [
        steps(click(/June 12, 2025/), click(/June 14, 2025/)),
        { start: june(12), end: june(14) },
      ],
    },
  },
  NumberField: {
    props: { defaultValue: 2 },
    ways: {
      typing: [
        steps(
          (user) => user.clear(screen.getByRole('textbox')),
          (user) => user.type(screen.getByRole('textbox'), '7{Enter}'),
        ),
        7,
      ],
      button: [click(/Increase/), 3],
    },
  },
  Button: {
    reports: 'onPress',
    ways: { click: [click('Sample'), expect.objectContaining({ type: 'press' })] },
  },
  Carousel: {
    props: { slides, isLooping: true },
    reports: 'onIndexChange',
    ways: {
      next: [steps(click('Next'), click('Next')), 2],
      previous: [click('Previous'), 2],
      dot: [click('2 of 3'), 1],
      keys: [steps(click('1 of 3'), (user) => user.keyboard('{ArrowRight}')), 1],
    },
  },
};
