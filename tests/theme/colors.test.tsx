import * as D from 'detent-ui';
import { afterEach, describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { tailwindTheme } from '../../scripts/tailwind-theme.js';
import * as fallback from '../../src/theme/fallback';
import * as tokens from '../../src/theme/tokens';
import { contrast } from '../../stories/tools/contrast';
import { controls, others } from '../support/gallery';
import { keys } from '../support/input';
import { background, paint, part, parts, render } from '../support/render';

const COLORS = 'accent neutral red orange yellow lime green cyan blue purple pink'.split(' ');
const VARIANTS = ['solid', 'soft', 'outline', 'gradient'];
const MODES = {
  light: [{}, '#fff'],
  'a dark class': [{ className: 'dark' }, '#19191c'],
  'a dark attribute': [{ 'data-theme': 'dark' }, '#19191c'],
  'a dark colour scheme': [{ style: { colorScheme: 'dark' } }, '#19191c'],
  'light within dark': [{ className: 'light', style: { colorScheme: 'dark' } }, '#fff'],
};

let restore = () => {};
afterEach(() => restore());

/** Garbles features in the stylesheet, `@supports` included, as a browser without them reads it. */
function lack(features = /(?<=\()from |\bround(?=\()|(?<=:)dir(?=\()/g) {
  const sheet = [...document.querySelectorAll('style')].find((style) =>
    style.textContent.includes('detent-theme'),
  );
  const text = sheet.textContent;
  sheet.textContent = text.replace(features, 'unknown');
  restore = () => (sheet.textContent = text);
}

const style = (element, pseudo?) => getComputedStyle(element, pseudo);
const distance = (a, b) => Math.max(...a.map((channel, index) => Math.abs(channel - b[index])));

/** The contrast of an element's text with its own background, over a page. */
function legibility(element, pageColor, fill = style(element).backgroundColor) {
  return contrast(style(element).color, `rgb(${paint(fill, pageColor).slice(0, 3)})`);
}

describe('without relative colours', () => {
  test('an own colour is painted, and is the accent until it is defined', () => {
    lack();
    render(
      <div style={{ '--detent-brand': 'navy', '--detent-accent': 'teal' }}>
        <D.Button color="brand" />
        <D.Button color="missing" />
        <D.Button color="brand" variant="soft" />
      </div>,
    );
    const [own, missing, soft] = parts('button');
    expect([own, missing].map(background)).toEqual([paint('navy'), paint('teal')]);
    for (const button of [own, soft]) expect(legibility(button, '#fff')).toBeGreaterThan(4.5);
  });

  test.each(Object.entries(MODES))('every colour and variant is readable in %s', (_, mode) => {
    const [props, pageColor] = mode;
    lack();
    const samples = COLORS.map((color) => (
      <div key={color}>
        {VARIANTS.map((variant) => (
          <D.Button key={variant} {...{ color, variant }} />
        ))}
        <D.Slider label="Level" color={color} defaultValue={50} />
      </div>
    ));
    render(<div {...props}>{samples}</div>);
    for (const element of [...parts('button'), ...parts('label'), ...parts('slider-output')]) {
      expect(legibility(element, pageColor), element.className).toBeGreaterThanOrEqual(4.5);
    }
    for (const button of parts('variant-gradient')) {
      const [farEnd] = style(button).backgroundImage.match(/oklab\([^)]*\)/);
      expect(legibility(button, pageColor, farEnd), button.className).toBeGreaterThanOrEqual(4.5);
    }
    const marks = [
      ...parts('slider-fill').map((fill) => style(fill).backgroundColor),
      ...parts('slider-thumb').map((thumb) => style(thumb).borderTopColor),
    ];
    for (const color of marks) expect(contrast(color, pageColor), color).toBeGreaterThanOrEqual(3);
  });

  test.each(Object.entries(MODES))('the default theme looks as usual in %s', (name, [props]) => {
    const ui = (
      <div {...props}>
        <controls.DateRangeSlider isInvalid errorMessage="Taken" />
        <controls.RangeSlider />
        <D.Button />
      </div>
    );
    const look = () => {
      const { container, unmount } = render(ui);
      const colors = [...container.querySelectorAll('[class*=detent-]')].flatMap((element) =>
        ['color', 'backgroundColor'].map((property) => [
          `${property} of ${element.className}`,
          paint(style(element)[property], 'gray'),
        ]),
      );
      unmount();
      return colors;
    };
    const usual = look();
    lack();
    const tolerance = name === 'a dark colour scheme' ? 40 : 32;
    const differing = look().filter(([, color], at) => distance(color, usual[at][1]) > tolerance);
    expect(differing).toEqual([]);
  });

  test.each([
    ['at all', undefined],
    ['with round()', /\bround(?=\()/g],
    ['from currentColor', /(?<=from )currentColor/gi],
  ])('%s, a custom accent paints the fill and the focus ring', async (_, features) => {
    lack(features);
    render(<D.Slider label="Level" defaultValue={50} style={{ '--detent-accent': 'gold' }} />);
    await keys('{Tab}');
    expect(background(part('slider-fill'))).toEqual(paint('gold'));
    expect(style(part('slider-thumb')).outlineStyle).toBe('solid');
    expect(paint(style(part('slider-thumb')).outlineColor)).toEqual(paint('gold'));
  });

  test.each(Object.entries(MODES))('tailwind.css paints every token in %s', (_, [props]) => {
    lack();
    const css = tailwindTheme({ ...tokens, ...fallback }).replaceAll('(from ', '(unknown ');
    const utilities = Object.fromEntries(
      [...css.matchAll(/--color-detent-([\w-]+): (.*);/g)].map(([, ...entry]) => entry),
    );
    const { container } = render(
      <div {...props}>
        <style>{css}</style>
        <D.Button />
        {Object.entries(utilities).map(([name, value]) => (
          <p key={name} id={name} style={{ backgroundColor: value }} />
        ))}
      </div>,
    );
    const unpainted = [...container.querySelectorAll('p')].filter((p) => !background(p)[3]);
    expect(unpainted).toEqual([]);
    expect(background(container.querySelector('#accent'))).toEqual(background(part('button')));
  });

  test('a popover carries its mode, and icons turn right to left', async () => {
    lack();
    render(
      <div className="dark" dir="rtl">
        <others.DateRangePicker />
      </div>,
    );
    await page.getByRole('button').click();
    expect(distance(background(part('popover')), paint('#19191c'))).toBeLessThan(3);
    expect(legibility(part('popover'), '#fff')).toBeGreaterThan(7);
    expect(style(part('mirrored')).scale).toBe('-1 1');
  });
});

describe('currentColor', () => {
  const texts = ['#000', '#fff', 'crimson', 'gold', 'navy'].flatMap((color) => [
    [color, true],
    [color, false],
  ]);
  test.each(texts)('fills a button in %s text, with if() %s', (color, hasIf) => {
    if (!hasIf) lack(/\bif(?=\()/g);
    render(
      <div style={{ color }}>
        <D.Button style={{ '--detent-accent': 'currentColor' }} />
        <div style={{ '--detent-green': 'currentcolor' }}>
          <D.Button color="green" />
        </div>
      </div>,
    );
    for (const button of parts('button')) {
      expect(distance(background(button), paint(color))).toBeLessThan(2);
      expect(legibility(button, '#fff')).toBeGreaterThanOrEqual(4.5);
    }
  });

  test.each(VARIANTS)('as the accent is readable in a %s toast and tooltip', async (variant) => {
    const toast = D.createToastQueue();
    render(
      <div style={{ '--detent-accent': 'currentColor' }}>
        <D.ThemeProvider color="accent" variant={variant}>
          <D.ToastRegion queue={toast} />
          <D.TooltipTrigger isOpen>
            <D.Button>Save</D.Button>
            <D.Tooltip>Saves</D.Tooltip>
          </D.TooltipTrigger>
        </D.ThemeProvider>
      </div>,
    );
    toast('Saved', { color: 'accent', variant, action: { label: 'Undo', onPress() {} } });
    await expect.element(page.getByText('Undo')).toBeInTheDocument();
    for (const element of [part('toast'), part('tooltip'), part('button', part('toast'))]) {
      expect(legibility(element, '#fff'), element.className).toBeGreaterThanOrEqual(4.5);
    }
  });

  const cases = ['accent', 'foreground', 'surface'].flatMap((input) =>
    ['light', 'dark'].flatMap((mode) => [false, true].map((isOld) => [input, mode, isOld])),
  );
  test.each(cases)('as the %s is readable in %s, fallback %s', (input, mode, isOld) => {
    if (isOld) lack();
    const [color, pageColor] = mode === 'dark' ? ['#eee', '#19191c'] : ['#111', '#fff'];
    render(
      <div className={mode} style={{ color, [`--detent-${input}`]: 'currentColor' }}>
        {VARIANTS.map((variant) => (
          <D.Button key={variant} variant={variant} />
        ))}
        <controls.RangeSlider />
        <controls.SplitSlider />
        <controls.CompareSlider />
        <others.RangeCalendar />
        <D.DateField label="Day" autoFocus />
      </div>,
    );
    const filled = 'button slider-tooltip split-slider-segment compare-slider-handle group';
    const focused = document.querySelector('.detent-date-segment[data-focused]');
    for (const element of [...filled.split(' ').flatMap((name) => parts(name)), focused]) {
      expect(legibility(element, pageColor), element.className).toBeGreaterThanOrEqual(4.5);
    }
    const day = document.querySelector('[data-selection-start]');
    expect(legibility(day, pageColor, style(day, '::before').backgroundColor)).toBeGreaterThan(4.5);
  });
});
