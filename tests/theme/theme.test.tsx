import {
  Button,
  ButtonContext,
  DateField,
  MergeProvider,
  NumberField,
  Slider,
  ThemeProvider,
} from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { background, box, paint, part, parts, render } from '../support/render';

const fills = () => parts('slider-fill').map(background);
const isLight = (element) => paint(getComputedStyle(element).color)[0] > 128;

test('an invalid field is red, whatever its colour', () => {
  render(
    <>
      <NumberField label="Count" color="green" isInvalid />
      <DateField label="Day" isInvalid />
    </>,
  );
  const isRed = ([red, green, blue]) => red > 180 && green < 80 && blue < 80;
  expect(
    parts('group').map((group) => isRed(paint(getComputedStyle(group).borderTopColor))),
  ).toEqual([true, true]);
});

test('an accent on a wrapper changes that slider, derived shades too, and not its sibling', () => {
  const sample = <Slider label="Volume" defaultValue={50} variant="outline" />;
  render(
    <>
      <div style={{ '--detent-accent': 'green' }}>{sample}</div>
      {sample}
    </>,
  );
  const [own, sibling] = parts('slider-thumb').map((thumb) =>
    paint(getComputedStyle(thumb).borderColor),
  );
  const greenest = ([r, g, b]) => g > r && g > b;
  expect(own).toEqual(paint('green'));
  expect([...fills(), sibling].map(greenest)).toEqual([true, false, false]);
});

test('a derived token and a measure can be set, and a shade of the accent stays with the accent', () => {
  render(
    <div style={{ '--detent-accent-soft': 'gold', '--detent-slider-thumb-size': '30px' }}>
      <Button variant="soft" />
      <Button variant="soft" color="blue" />
      <Slider aria-label="Volume" size="sm" />
    </div>,
  );
  expect(background(parts('button')[0])).toEqual(paint('gold'));
  expect(background(parts('button')[1])).not.toEqual(paint('gold'));
  expect(box(part('slider-thumb')).width).toBe(30);
});

describe('dark mode', () => {
  const slider = <Slider label="Volume" />;
  test.each([
    ['is off by default', slider, false],
    ['follows .dark', <div className="dark">{slider}</div>, true],
    ['follows data-theme', <div data-theme="dark">{slider}</div>, true],
    ['follows color-scheme', <div style={{ colorScheme: 'dark' }}>{slider}</div>, true],
    [
      'nests light in dark',
      <div className="dark">
        <div className="light">{slider}</div>
      </div>,
      false,
    ],
    [
      'nests dark in light',
      <div data-theme="light">
        <div className="dark">{slider}</div>
      </div>,
      true,
    ],
    [
      'nests light in a dark page',
      <div style={{ colorScheme: 'dark' }}>
        <div data-theme="light">{slider}</div>
      </div>,
      false,
    ],
  ])('%s', (_, ui, isDark) => {
    render(ui);
    expect(isLight(part('label'))).toBe(isDark);
  });
});

test('ThemeProvider sets defaults that nest, and that contexts and props beat', () => {
  render(
    <ThemeProvider size="lg" color="red" variant="soft">
      <ThemeProvider color="green">
        <Button />
        <MergeProvider values={[[ButtonContext, { size: 'sm' }]]}>
          <Button variant="outline" />
        </MergeProvider>
      </ThemeProvider>
    </ThemeProvider>,
  );
  const [first, second] = parts('button');
  expect(first).toHaveClass('detent-size-lg', 'detent-color-green', 'detent-variant-soft');
  expect(second).toHaveClass('detent-size-sm', 'detent-color-green', 'detent-variant-outline');
});

test("a slider's size and colour reach the buttons in it", () => {
  render(
    <Slider aria-label="Zoom" size="sm" color="pink">
      <Button slot="increment" />
    </Slider>,
  );
  expect(part('button')).toHaveClass('detent-size-sm', 'detent-color-pink');
});
