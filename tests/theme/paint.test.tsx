import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { contrast } from '../../stories/tools/contrast';
import { photograph } from '../support/pixels';
import { background, paint, part, render } from '../support/render';

test('yellow is bright, and the edge of its fill has the contrast', () => {
  render(<D.Slider label="Level" color="yellow" defaultValue={50} />);
  const [red, green, blue] = background(part('slider-fill'));
  expect([red > 235, green > 190, blue < 60]).toEqual([true, true, true]);
  const [edge] = getComputedStyle(part('slider-fill')).boxShadow.match(/^\w+\([^)]*\)/);
  expect(contrast(edge, '#fff')).toBeGreaterThanOrEqual(3);
});

test.each([
  ['orange', 'warm', ([red, green]) => red > 1.5 * green],
  ['yellow', 'warm', ([red, green]) => red > 1.2 * green],
  ['accent', 'purple', ([red, green]) => red > 2 * green],
])('the %s gradient ends %s', (color, _, isRight) => {
  render(<D.Button color={color} variant="gradient" />);
  const [farEnd] = getComputedStyle(part('button')).backgroundImage.match(/oklch\([^)]*\)/);
  expect(paint(farEnd)).toSatisfy(isRight);
});

test.each(['light', 'dark'])('the marks on an orange fill are light in %s mode', (mode) => {
  render(<D.Dial label="Heat" color="orange" className={mode} marks={[10]} defaultValue={50} />);
  expect(Math.min(...background(part('dial-mark')).slice(0, 3))).toBeGreaterThan(200);
});

test.each(['solid', 'soft', 'outline'])(
  "a gradient class on a %s track does not wrap round at the track's ends",
  async (variant) => {
    render(
      <D.Slider aria-label="Warmth" variant={variant}>
        <style>{'.warmth { background-image: linear-gradient(90deg, #f00, #00f) }'}</style>
        <D.SliderTrack className="warmth" />
      </D.Slider>,
    );
    const pixel = await photograph(part('slider-track'));
    const isRed = (x) => +pixel(x, 50).split(',')[0] > 128;
    expect([isRed(1.5), isRed(98.5)]).toEqual([true, false]);
  },
);
