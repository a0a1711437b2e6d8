import { expect, test } from '@playwright/test';
import { until, type User } from './User.js';

const THUMB = '.detent-slider-thumb';
const TRACK = '.detent-slider-track';
const FILL = '.detent-slider-fill';

const submits = (user: User, name: string, value: string) =>
  until(() => user.value(name), name).toBe(value);

/** Drags the first thumb in `scope`, and checks that it is drawn where it was dropped. */
async function slide(user: User, scope: string, position: number, thumb = THUMB, track = TRACK) {
  const to = await user.along(`${scope} ${track}`, position);
  const find = () => user.find(`${scope} ${thumb}`);
  await user.drag(await find(), to);
  await until(async () => Math.abs((await find()).x - to.x), 'pixels off').toBeLessThan(2);
  if (!(await user.count(`${scope} ${FILL}`))) return;
  const { left, width } = await user.find(`${scope} ${FILL}`);
  const gaps = [left, left + width].map((edge) => Math.abs(edge - to.x));
  expect(Math.min(...gaps), 'the fill ends under the thumb').toBeLessThan(3);
}

async function showsToast(user: User, button: string, title: string) {
  await user.click(button);
  await until(() => user.text('.detent-toast')).toContain(title);
  expect(await user.count('.detent-toast')).toBe(1);
  await until(() => user.sees('.detent-toast')).toBe(true);
}

/** The main interactions of each component, with the same outcome in any language and direction. */
const interactions: Record<string, (user: User) => Promise<void>> = {
  async Slider(user) {
    await user.click('#slider .detent-label');
    await user.press('forward');
    await submits(user, 'level', '40');
    await slide(user, '#slider', 0.8);
    await submits(user, 'level', '80');
  },

  async RangeSlider(user) {
    await slide(user, '#range', 0.5);
    await submits(user, 'price', '2500,4000');
    await user.press('Tab');
    await user.press('forward');
    await submits(user, 'price', '2500,4500');
  },

  async SplitSlider(user) {
    await slide(user, '#split', 0.3);
    await submits(user, 'stocks', '0.3');
  },

  async DateSlider(user) {
    await user.click('#date .detent-label');
    await user.press('forward');
    await submits(user, 'time', '2025-03-09T03:00:00-04:00[America/New_York]');
    await slide(user, '#date', 0.7);
    await submits(user, 'time', '2025-03-09T08:00:00-04:00[America/New_York]');
  },

  async DateRangeSlider(user) {
    await slide(user, '#date-range', 0.5);
    await submits(user, 'period', '2025-06-11,2025-06-17');
    await user.click('#date-range .detent-choice');
    await submits(user, 'period', '2025-06-01,2025-06-07');
  },

  async DateRangePicker(user) {
    await user.click('#picker .detent-button');
    await until(() => user.sees('.detent-popover')).toBe(true);
    // The calendar has taken the focus, to the first day of the range.
    for (const key of ['forward', 'Enter', 'forward', 'Enter'] as const) await user.press(key);
    await submits(user, 'trip', '2025-06-04,2025-06-06');
    await until(() => user.count('.detent-popover')).toBe(0);
    await until(() => user.count('#picker .detent-button:focus'), 'focus returns').toBe(1);

    await user.click('#picker .detent-button');
    await user.click('.detent-popover [data-selection-end]');
    await user.click('.detent-popover [data-selection-end]');
    await submits(user, 'trip', '2025-06-06,2025-06-06');
    await until(() => user.count('.detent-popover')).toBe(0);

    await user.click('#picker [slot=end] [data-type=day]');
    await user.press('ArrowUp');
    await submits(user, 'trip', '2025-06-06,2025-06-07');
  },

  async VolumeSlider(user) {
    await slide(user, '#volume', 0.3);
    await submits(user, 'volume', '0.3');
    await user.click('#volume .detent-button');
    await until(() => user.count('#volume > [data-muted]')).toBe(1);
  },

  async ColorSlider(user) {
    await slide(user, '#color', 0.25);
    // A pixel is about a degree.
    await until(async () => Math.abs(Number(await user.value('hue')) - 90)).toBeLessThan(3);
  },

  async NumberField(user) {
    await user.click('#number [slot=increment]');
    await submits(user, 'copies', '3');
    await user.press('ArrowUp');
    await submits(user, 'copies', '4');
  },

  async Dial(user) {
    const thumb = await user.find('#dial .detent-dial-thumb');
    const { x, y, width } = await user.find('#dial .detent-dial-track');
    await user.driver.mouse(thumb, 'down', { x, y: y - width / 2 }, 'up');
    await submits(user, 'gain', '50');
    await user.press('ArrowUp');
    await submits(user, 'gain', '60');
  },

  async XYPad(user) {
    await user.click('#pad .detent-xy-pad-area');
    await submits(user, 'x', '50');
    await user.press('ArrowUp');
    await submits(user, 'y', '60');
  },

  async NumberScrubber(user) {
    const { x, y, isRtl } = await user.find('#scrubber .detent-label');
    await user.drag({ x, y }, { x: x + (isRtl ? -100 : 100), y });
    await submits(user, 'width', '110');
  },

  async SeekSlider(user) {
    await slide(user, '#seek', 0.6);
    await submits(user, 'seconds', '60');
    await user.press('ArrowRight');
    await submits(user, 'seconds', '65');
  },

  async CompareSlider(user) {
    await slide(user, '#compare', 0.2, '.detent-compare-slider-handle', '.detent-compare-slider');
    await submits(user, 'divider', '20');
  },

  async Carousel(user) {
    const track = '#carousel .detent-carousel-track';
    const shows = async (name: string) => {
      await until(() => user.text('#carousel [data-in-view]')).toBe(name);
      const { x } = await user.find(track);
      await until(async () => (await user.find(`[data-picture=${name}]`)).x).toBeCloseTo(x, -1);
    };
    await user.drag(await user.along(track, 0.9), await user.along(track, 0.2));
    await shows('Summer');
    await user.click('#carousel [slot=next]');
    await shows('Autumn');
  },

  async 'useSlider and SliderStateContext'(user) {
    await user.click('#hook .own-thumb');
    await user.press('forward');
    await until(() => user.text('#hook .reading')).toBe('21');
    await slide(user, '#context', 0.7);
    await until(() => user.text('#context .reading')).toBe('70');
  },

  async Tooltip(user) {
    await user.hover('#tooltip button');
    await until(() => user.text('.detent-tooltip')).toBe('Only you can see it');
    const [tooltip, button] = [
      await user.find('.detent-tooltip'),
      await user.find('#tooltip button'),
    ];
    expect(Math.hypot(tooltip.x - button.x, tooltip.y - button.y)).toBeLessThan(60);
    await user.press('Escape');
    await until(() => user.count('.detent-tooltip')).toBe(0);
  },

  async 'a raised Toast'(user) {
    await showsToast(user, '#raised button', 'Saved');
    await user.click('.detent-toast [slot=close]');
    await until(() => user.count('.detent-toast')).toBe(0);
  },

  async 'a declared Toast'(user) {
    await showsToast(user, '#declared button', 'Archived');
    // From the padding, since a mouse on the text selects it.
    await user.drag(
      await user.along('.detent-toast', 0.02),
      await user.along('.detent-toast', 0.9),
    );
    await until(() => user.count('.detent-toast')).toBe(0);
  },
};

/** Does every interaction on the open gallery, each as a step of the running test. */
export async function tryEverything(user: User) {
  for (const [name, interact] of Object.entries(interactions)) {
    // One broken component should not hide the next.
    await expect
      .soft(
        test.step(name, () => interact(user)),
        name,
      )
      .resolves.toBeUndefined();
  }
}
