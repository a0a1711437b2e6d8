import { SliderTrack, SplitSlider, SplitSliderSegment } from 'detent-ui';
import { expect, test } from 'vitest';
import {
  centreOf,
  emulate,
  frame,
  holdFrameClock,
  keys,
  mouse,
  sleep,
  touch,
} from '../../support/input';
import {
  background,
  box,
  formEntries,
  isVisible,
  paint,
  part,
  parts,
  render,
} from '../../support/render';
import { at, inputs, listen, press, spoken, thumbs } from '../../support/slider';

function mount(props?, dir?) {
  const heard = listen();
  const ui = (more?) => (
    <form dir={dir}>
      <SplitSlider
        label="Mix"
        name="mix"
        startLabel="Stocks"
        endLabel="Bonds"
        {...heard.on}
        {...props}
        {...more}
      />
    </form>
  );
  const { rerender, unmount } = render(ui(), { width: 400 });
  return { ...heard, unmount, update: (more) => rerender(ui(more)) };
}

const panels = () => parts('split-slider-segment').map((panel) => panel.textContent);
const drawnAt = () => (centreOf(thumbs()[0]).x - at(0).x) / 4;
const segments = ['A', 'B', 'C'].map((label) => ({ id: label, label }));

test('two sides start even, 64 px tall, and speak both shares', () => {
  mount({ formatCaption: (share) => `${share * 200} euros` });
  expect(panels()).toEqual(['Stocks50%', 'Bonds50%']);
  expect(spoken()).toEqual(['Stocks 50%, Bonds 50%']);
  expect(box(part('slider-track')).height).toBe(64);
  expect(part('split-slider-caption')).toHaveTextContent('100 euros');
});

test('keys move one step, two with Shift, within the bounds; the form resets', async () => {
  const { changes } = mount();
  await press(0, '{ArrowRight}{Shift>}{ArrowRight}{/Shift}{Home}{End}');
  expect(changes()).toEqual([0.55, 0.65, 0.1, 0.9]);
  expect(formEntries()).toEqual([['mix', '0.9']]);
  document.querySelector('form').reset();
  await frame();
  expect(formEntries()).toEqual([['mix', '0.5']]);
});

test('the divider follows smoothly, reports steps, and settles without overshooting', async () => {
  const { changes, ends } = mount();
  await mouse.down(at(30));
  await mouse.move(at(62));
  await expect.poll(() => getComputedStyle(part('slider-marks')).opacity).toBe('1');
  expect(drawnAt()).toBeCloseTo(62, 0);
  for (const label of parts('split-slider-share'))
    expect(box(label).bottom).toBeLessThan(box(part('slider-mark')).top);

  const advance = holdFrameClock();
  await mouse.up();
  const path = [];
  while (!ends().length) path.push(drawnAt(), await advance(16));
  const positions = path.filter(Boolean);
  expect(positions).toEqual([...positions].sort((a, b) => b - a));
  expect(positions[0]).toBeGreaterThan(60.1);
  expect(drawnAt()).toBeCloseTo(60, 1);
  expect([changes(), ends()]).toEqual([[0.3, 0.6], [0.6]]);
});

test.each([
  ['carries on', true, {}, (value) => value > 0.5],
  [
    'carries on when a busy page hears it late',
    true,
    { isHeardLate: true },
    (value) => value > 0.5,
  ],
  ['stops after a rest of 200 ms', true, { restsFor: 200 }, (value) => value === 0.5],
  ['stops without momentum', false, {}, (value) => value === 0.5],
])('a fling %s', async (_, momentum, timing, isRight) => {
  const { ends } = mount({ momentum, defaultValue: 0.2 });
  await mouse.fling([at(20), at(35), at(50)], timing);
  await expect.poll(ends).toHaveLength(1);
  expect(ends()[0]).toSatisfy(isRight);
});

test('interrupting the spring ends its gesture once, with the settled value', async () => {
  const { ends } = mount({ momentum: false });
  await mouse.drag(at(50), at(72));
  await keys('{ArrowLeft}');
  await sleep(400);
  expect(ends()).toEqual([0.7, 0.65]);
});

test('nothing is reported after unmounting in mid-spring', async () => {
  const { ends, unmount } = mount({ momentum: false });
  const advance = holdFrameClock();
  await mouse.drag(at(50), at(72));
  unmount();
  await advance(60_000);
  expect(ends()).toEqual([]);
});

test('under reduced motion it settles at once', async () => {
  await emulate({ 'prefers-reduced-motion': 'reduce' });
  const { ends } = mount({ momentum: false });
  await touch.drag(at(50), at(72));
  expect(ends()).toEqual([0.7]);
  expect(drawnAt()).toBeCloseTo(70, 1);
});

test('a refused change springs back to the controlled value', async () => {
  mount({ value: 0.5 });
  await mouse.drag(at(50), at(72));
  await expect.poll(drawnAt).toBeCloseTo(50, 1);
});

test('right to left, the first side is on the right', async () => {
  const { changes } = mount({ momentum: false }, 'rtl');
  await mouse.click(at(30));
  expect(changes()).toEqual([0.7]);
  expect(box(parts('split-slider-segment')[0]).right).toBeCloseTo(at(100).x, 0);
});

test('a divider trades between its neighbours, and a zero share can be recovered', async () => {
  const { changes } = mount({ segments, momentum: false });
  expect(panels()).toEqual(['A33%', 'B33%', 'C33%']);
  expect(inputs().map((input) => input.ariaLabel)).toEqual(['A, B', 'B, C']);
  await press(0, '{End}');
  await press(1, '{Home}');
  await mouse.drag(thumbs()[0], at(90));
  await mouse.drag(at(65), at(100));
  expect(changes()[0][2]).toBeCloseTo(1 / 3, 12);
  expect(changes().slice(1)).toEqual([
    [0.65, 0, 0.35],
    [0.65, 0.25, 0.1],
    [0.9, 0, 0.1],
  ]);
  expect(formEntries().map(([, share]) => share)).toEqual(['0.9', '0', '0.1']);
});

test('shares follow their segments as those come and go', () => {
  const { update, changes } = mount({ segments, defaultValue: [0.5, 0.2, 0.3] });
  update({ segments: segments.slice(1) });
  expect(panels()).toEqual(['B40%', 'C60%']);
  update({ segments: [{ id: 'D', label: 'D' }, ...segments] });
  expect(panels()).toEqual(['D25%', 'A38%', 'B15%', 'C23%']);
  update({ segments: segments.slice(2) });
  expect([panels(), thumbs()]).toEqual([['C100%'], []]);
  update({ segments: [] });
  expect([panels(), changes()]).toEqual([[], []]);
});

const legend = () => parts('split-slider-legend-entry').map((entry) => entry.textContent);

test('a name that does not fit moves to the legend, and back when it does', async () => {
  const { update, changes } = mount({ value: 0.25, startLabel: 'Emerging market stocks' });
  const name = part('split-slider-name');
  await expect.poll(legend).toEqual(['Emerging market stocks25%']);
  expect(isVisible(name)).toBe(false);
  expect(background(part('split-slider-swatch'))).toEqual(background(part('split-slider-segment')));
  await mouse.click(part('split-slider-legend-entry'));
  expect(changes()).toEqual([]);
  update({ value: 0.9 });
  await expect.poll(legend).toEqual(['Bonds10%']);
  update({ value: 0.6 });
  await expect.poll(legend).toEqual([]);
  expect([isVisible(name), isVisible(part('split-slider-legend'))]).toEqual([true, false]);
});

test('a share of nothing is still named', async () => {
  mount({ segments, value: [0.5, 0, 0.5] });
  await expect.poll(legend).toEqual(['B0%']);
});

test.each(['light', 'dark'])('all the colours of a row take the same text in %s mode', (mode) => {
  const many = [...'ABCDEFGHI'].map((label) => ({ id: label, label }));
  render(<SplitSlider aria-label="Mix" className={mode} segments={many} />);
  const texts = parts('split-slider-segment').map((panel) => paint(getComputedStyle(panel).color));
  expect(new Set(texts.map(String)).size).toBe(1);
});

test('without a legend a label is cut short, and then gives way to the share', () => {
  const children = (
    <SliderTrack>
      <SplitSliderSegment slot="start" />
    </SliderTrack>
  );
  const startLabel = 'Emerging market stocks';
  const { update } = mount({ value: 0.25, startLabel, children, 'aria-label': 'Mix' });
  const [name, share] = [part('split-slider-name'), part('split-slider-share')];
  expect(name.scrollWidth).toBeGreaterThan(name.clientWidth);
  update({ value: 0.1 });
  expect([isVisible(name), isVisible(share)]).toEqual([false, true]);
  expect(share.scrollWidth).toBe(share.clientWidth);
});

test.each([
  [{ step: 0 }, /step must be above 0/],
  [{ minValue: 10, maxValue: 90 }, /must be shares from 0 to 1/],
  [{ segments, value: 0.5 }, /a list of shares with segments/],
  [{ segments, minValue: 0.4 }, /must not add up to more than 1/],
])('a mistake is named, and ignored: %#', (props, message) => {
  mount(props);
  expect(panels()).toEqual(props.segments ? ['A33%', 'B33%', 'C33%'] : ['Stocks50%', 'Bonds50%']);
  expect(takeConsole()).toEqual([expect.stringMatching(message)]);
});

test('a reset goes to the default as it is now', async () => {
  const { update } = mount({ defaultValue: 0.3 });
  update({ defaultValue: 0.7 });
  document.querySelector('form').reset();
  await expect.poll(formEntries).toEqual([['mix', '0.7']]);
});
