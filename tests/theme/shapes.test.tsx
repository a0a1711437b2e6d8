import * as D from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { contrast } from '../../stories/tools/contrast';
import { controls, everything } from '../support/gallery';
import { centreOf, emulate, keys, mouse } from '../support/input';
import { photograph } from '../support/pixels';
import { box, paint, part, parts, render } from '../support/render';
import { at, values } from '../support/slider';
import { targetsUnder } from '../support/targets';

const SHAPES = ['pill', 'bar', 'hairline'];
const { color: colors, variant: variants } = D.themeRecipe.variants;

const style = (element, pseudo?) => getComputedStyle(element, pseudo);
const shapeOf = (root) => root.className.match(/detent-shape-(\w+)/)?.[1];

function expectInside(inner, outer) {
  const [a, b] = [box(inner), box(outer)];
  const margins = [a.left - b.left, a.top - b.top, b.right - a.right, b.bottom - a.bottom];
  expect(Math.min(...margins)).toBeGreaterThanOrEqual(0);
}

describe("ThemeProvider's shape", () => {
  test.each([
    ['bar', ['detent-slider', 'detent-range-slider', 'detent-seek-slider', 'detent-volume-slider']],
    ['knob', ['detent-dial']],
  ])('%s reaches only the components that have it', (shape, roots) => {
    render(<D.ThemeProvider shape={shape}>{everything()}</D.ThemeProvider>);
    expect(parts(`shape-${shape}`).map((root) => root.classList[0])).toEqual(roots);
  });

  test('yields to a prop, and to a nearer shape of the same component', () => {
    render(
      <D.ThemeProvider shape="pill">
        <D.ThemeProvider shape="knob">
          <controls.Slider />
          <controls.Dial />
          <controls.Slider shape="rail" />
          <controls.Slider shape="knob" />
          <D.ThemeProvider shape="bar">
            <controls.Slider />
          </D.ThemeProvider>
        </D.ThemeProvider>
      </D.ThemeProvider>,
    );
    expect(parts('slider').map(shapeOf)).toEqual(['pill', 'knob', 'rail', 'pill', 'bar']);
    expect(document.querySelector('[shape]')).toBeNull();
  });
});

describe.each(SHAPES)('a %s', (shape) => {
  test.each([
    ['horizontal', 'ltr', 30],
    ['horizontal', 'rtl', 70],
    ['vertical', 'ltr', 30],
  ])('draws its thumb where a press lands: %s, %s', async (orientation, dir, value) => {
    render(
      <div dir={dir}>
        <D.Slider
          label="A label that lies under the press"
          {...{ shape, orientation }}
          defaultValue={95}
        />
      </div>,
    );
    const point = at(30);
    await mouse.click(point);
    expect(values()).toEqual([value]);
    const { x, y } = centreOf(part('slider-thumb'));
    expect(Math.hypot(x - point.x, y - point.y)).toBeLessThan(1);
  });

  test('has targets of 24 px', async () => {
    expect(await targetsUnder(24, 'sm', shape)).toEqual([]);
  });

  test('tells the fill from the track in forced colours, and shows its thumb', async () => {
    await emulate({ 'forced-colors': 'active' });
    render(<D.Slider aria-label="Level" shape={shape} defaultValue={50} />);
    const pixel = await photograph(part('slider-track'));
    expect(pixel(20, 50)).not.toBe(pixel(80, 50));
    expect(style(part('slider-thumb')).opacity).toBe('1');
  });
});

test.each([[[0, 100]], [[30, 60]]])("a pill's thumbs are inside its fill at %j", (value) => {
  render(<D.RangeSlider label="Price" shape="pill" defaultValue={value} />);
  for (const thumb of parts('slider-thumb')) expectInside(thumb, part('slider-fill'));
  expectInside(part('slider-fill'), part('slider-track'));
});

describe('a bar', () => {
  const marks = [{ value: 50, label: 'Half' }];
  const cases = ['horizontal', 'vertical'].flatMap((orientation) =>
    [{}, { marks }, { tooltip: 'always' }, { tooltip: 'auto', marks }].map((more) => ({
      orientation,
      ...more,
    })),
  );
  test.each(cases)('holds its label and its value: %j', (props) => {
    render(<D.Slider label={'Long '.repeat(30)} description="Help" shape="bar" {...props} />);
    for (const text of ['label', 'slider-output']) expectInside(part(text), part('slider-track'));
    expect(box(part('text')).top).toBeGreaterThan(box(part('slider-track')).bottom);
  });

  test('keeps its buttons and fields beside it', () => {
    render(
      <D.RangeSlider aria-label="Price" shape="bar">
        <D.Button slot="decrement" />
        <D.SliderTrack />
        <D.NumberField slot="start" />
        <D.NumberField slot="end" />
      </D.RangeSlider>,
    );
    const boxes = [...part('slider').children].map(box).filter(({ width }) => width > 1);
    expect(boxes).toHaveLength(4);
    boxes.slice(1).forEach(({ left }, index) => expect(left).toBeGreaterThan(boxes[index].right));
  });

  test.each([
    ['light', '#fff'],
    ['dark', '#18181b'],
  ])('has readable text over and off its fill in %s mode', (mode, page) => {
    const own = ['#000', '#fff', '#f00', '#0f0', '#00f', '#fffbcc'];
    const paints = [
      ...Object.keys(colors).map((color) => ({ color })),
      ...own.map((accent) => ({ style: { '--detent-accent': accent } })),
    ];
    render(
      <div className={mode}>
        {paints.flatMap((props, index) =>
          Object.keys(variants).map((variant) => (
            <D.Slider key={index + variant} label="Level" shape="bar" {...{ variant, ...props }} />
          )),
        )}
      </div>,
    );
    const over = (color, under) => `rgb(${paint(color, under).slice(0, 3)})`;
    for (const root of parts('slider')) {
      const track = over(style(part('slider-track', root)).backgroundColor, page);
      const { backgroundColor, backgroundImage } = style(part('slider-fill', root));
      const farEnd = backgroundImage.match(/okl\w+\([^)]*\)/) ?? [];
      for (const behind of [track, ...[backgroundColor, ...farEnd].map((c) => over(c, track))]) {
        for (const text of [part('label', root), part('slider-output', root)]) {
          expect(contrast(style(text).color, behind), root.className).toBeGreaterThanOrEqual(4.5);
        }
      }
    }
  });

  test('shows the focus', async () => {
    render(<D.Slider label="Level" shape="bar" />);
    await keys('{Tab}');
    expect(style(part('slider-track')).outlineStyle).toBe('solid');
  });
});

describe("a hairline's thumb", () => {
  const opacity = () => style(part('slider-thumb')).opacity;

  test('appears on hover and on focus', async () => {
    render(<D.Slider label="Level" shape="hairline" defaultValue={20} />);
    expect(opacity()).toBe('0');
    await mouse.move(at(70, 8));
    await expect.poll(opacity).toBe('1');
    await mouse.move(at(70, 200));
    await expect.poll(opacity).toBe('0');
    await keys('{Tab}');
    await expect.poll(opacity).toBe('1');
  });

  test.each([{ value: null }, { tooltip: 'always' }])('stays with %j', async (props) => {
    render(<D.Slider label="Level" shape="hairline" {...props} />);
    await expect.poll(opacity).toBe('1');
  });
});

test('a knob turns to a press on its body, and points there', async () => {
  render(<D.Dial label="Gain" shape="knob" style={{ '--detent-accent': '#00f' }} />);
  await mouse.click(centreOf(part('dial-track'), 22, 0));
  expect(values()).toEqual([83]);
  const pixel = await photograph(part('dial-track'));
  const isBlue = (x) => +pixel(x, 50).split(',')[0] < 100;
  expect([isBlue(72), isBlue(28)]).toEqual([true, false]);
});
