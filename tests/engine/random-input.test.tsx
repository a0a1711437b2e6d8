import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { controls, others } from '../support/gallery';
import { centreOf, frame, keys, mouse, sleep, touch } from '../support/input';
import { box, part, parts, render } from '../support/render';
import { cards, mountRegion } from '../support/toast';

const KEYS = [
  '{ArrowLeft}',
  '{ArrowRight}',
  '{PageUp}',
  '{PageDown}',
  '{Home}',
  '{End}',
  '{Escape}',
];
const place = fc.integer({ min: -10, max: 110 });
const script = (changes) =>
  fc.sample(
    fc.oneof(
      fc.record({
        type: fc.constantFrom('down', 'down', 'move', 'move', 'up', 'tap', 'swipe'),
        place,
      }),
      fc.record({ type: fc.constant('key'), key: fc.constantFrom(...KEYS), place }),
      fc.record({ type: fc.constant('props'), props: fc.constantFrom(...changes), place }),
      fc.record({ type: fc.constantFrom('down', 'move', 'up'), place }),
    ),
    { seed: 11, numRuns: 60 },
  );

/** Plays one step of a script at an element. */
async function play({ type, place, key }, element, focusable) {
  const { left, width } = box(element);
  const point = { x: left + (width * place) / 100, y: centreOf(element).y };
  if (type === 'down' || type === 'up' || type === 'tap' || type === 'swipe') await mouse.up();
  if (type === 'down' || type === 'move') await mouse[type](point);
  if (type === 'tap') await touch.click(point);
  if (type === 'swipe')
    await touch
      .down(point)
      .then(() => touch.move(centreOf(element), 2))
      .then(touch.up);
  if (type === 'key') {
    focusable[Math.abs(place) % focusable.length]?.focus();
    await keys(key);
  }
}

const CHANGES = {
  Slider: [
    { maxValue: 40 },
    { step: 7 },
    { scale: 'log', minValue: 1 },
    { isInverted: true },
    { minValue: 50, maxValue: 50 },
  ],
  RangeSlider: [
    { collision: 'push' },
    { collision: 'swap' },
    { allowsThumbEditing: true },
    { maxValue: 60 },
    { disabledThumbs: [1] },
  ],
  DateSlider: [
    { unit: 'week' },
    { isScrollable: false },
    { isDateUnavailable: ({ day }) => day === 15 },
  ],
  DateRangeSlider: [{ unit: 'month' }, { allowsRangeDrag: false }],
  SplitSlider: [{ step: 0.2 }, { momentum: false }],
  CompareSlider: [{ followsPointer: true }, { orientation: 'vertical' }, { dragTarget: 'handle' }],
  Dial: [{ isLooping: true }, { drag: 'vertical' }, { startAngle: 0, endAngle: 90 }, { step: 7 }],
  XYPad: [{ x: { maxValue: 40 } }, { y: { scale: 'log', minValue: 1 } }, { x: { maxValue: NaN } }],
  SeekSlider: [{ maxValue: 40 }, { maxValue: NaN }, { step: 7 }],
  VolumeSlider: [{ step: 0.25 }, { isCollapsible: true }],
  ColorSlider: [{ channel: 'alpha' }, { channel: 'red' }],
};

test.each(Object.keys(controls))(
  '%s keeps its promises under random input and props',
  { timeout: 60_000 },
  async (name) => {
    const Control = controls[name];
    const log = [];
    const heard = (type) => (value) => log.push({ type, value: JSON.stringify(value) });
    const ui = (props?) => (
      <Control onChange={heard('change')} onChangeEnd={heard('end')} {...props} />
    );
    const { rerender, unmount } = render(ui());
    const surface = () =>
      part('slider-track') ?? part('compare-slider') ?? part('dial-track') ?? part('xy-pad-area');
    const inputs = () => [
      ...document.querySelectorAll('[class*=thumb] > [type=range], [class*=handle] > [type=range]'),
    ];

    for (const step of script([
      ...CHANGES[name],
      {},
      {},
      { isDisabled: true },
      { isReadOnly: true },
      { debounce: 20 },
    ])) {
      if (step.type === 'props') {
        const count = log.filter(({ type }) => type === 'change').length;
        rerender(ui(step.props));
        expect(log.filter(({ type }) => type === 'change')).toHaveLength(count);
      } else await play(step, surface(), inputs());

      // Thumbs keep their order. A pad's second input is another axis of the same thumb.
      const values = inputs()
        .filter((input) => input.matches(':first-of-type'))
        .map((input) => input.valueAsNumber);
      expect(values).toEqual([...values].sort((a, b) => a - b));
      expect(document.body.innerHTML).not.toMatch(/NaN|undefined|Infinity/);
      for (const input of inputs()) {
        const { x } = centreOf(input);
        expect(x >= box(surface()).left - 1 && x <= box(surface()).right + 1).toBe(true);
      }
    }
    await mouse.up();
    await mouse.move({ x: 5, y: 5 });
    await sleep(400);

    // Each run of changes has one end, which repeats the last of them.
    expect(log.map(({ type }) => type[0]).join('')).toMatch(/^(c+e){3,}$/);
    log.forEach(
      ({ type, value }, index) => type === 'end' && expect(value).toBe(log[index - 1].value),
    );
    expect(document.querySelector('[data-dragging]')).toBeNull();

    rerender(ui({ debounce: 50 }));
    await mouse.down(surface());
    const count = log.length;
    unmount();
    await mouse.up();
    await sleep(100);
    expect(log).toHaveLength(count);
  },
);

test(
  'a carousel keeps its promises under random input and props',
  { timeout: 60_000 },
  async () => {
    const changes = [];
    const ui = (props?) => (
      <others.Carousel autoplay={false} onIndexChange={(index) => changes.push(index)} {...props} />
    );
    const { rerender } = render(ui());
    for (const step of script([
      {},
      { isLooping: true },
      { slides: [] },
      { slides: [1, 2, 3, 4, 5] },
      { dir: 'rtl' },
    ])) {
      if (step.type === 'props') rerender(ui(step.props));
      else await play(step, part('carousel-track'), [part('carousel-track')]);
      await frame();
      await frame();
      const slides = parts('carousel-slide');
      expect(slides.filter((slide) => !slide.inert)).toHaveLength(Math.min(slides.length, 1));
    }
    expect(changes.length).toBeGreaterThan(3);
    expect(changes.every((index) => Number.isInteger(index) && index >= 0 && index < 5)).toBe(true);
  },
);

test(
  'toasts each close once under random input, and no pause outlives its cause',
  { timeout: 60_000 },
  async () => {
    const { toast } = mountRegion();
    const spies = [];
    const raise = () =>
      toast('Message', { timeout: 300, onClose: (spies[spies.length] = vi.fn()) });
    for (const step of script([{}])) {
      if (step.type === 'props' || !cards().length) raise();
      await frame();
      if (cards().length) await play(step, cards()[0], cards());
      expect(parts('toast').length).toBeLessThanOrEqual(3);
    }
    await mouse.up();
    await mouse.move({ x: 5, y: 5 });
    document.activeElement.blur();
    await expect.poll(() => parts('toast'), { timeout: 8000 }).toEqual([]);
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual(spies.map(() => 1));
  },
);
