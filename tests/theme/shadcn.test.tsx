import { Button, Popover, Slider } from 'detent-ui';
import { DialogTrigger } from 'react-aria-components';
import { describe, expect, test } from 'vitest';
import { shadcnTheme } from '../../scripts/shadcn-theme.js';
import { background, paint, part, parts, render } from '../support/render';

const NAMES = 'primary primary-foreground background foreground popover border destructive accent';
const style = (element) => getComputedStyle(element);

/** A theme in which each variable has a hue of its own, and a way to read one as painted. */
function themeOf(write, wrap, start) {
  const values = Object.fromEntries(
    NAMES.split(' ').map((name, index) => [name, write(start + index * 40)]),
  );
  const css = Object.entries(values).map(([name, value]) => `--${name}: ${value};`);
  return { css: css.join(''), color: (name) => paint(wrap(values[name])) };
}

function expectClose(actual, expected) {
  const distance = Math.max(...actual.map((channel, index) => Math.abs(channel - expected[index])));
  expect(distance, `${actual} for ${expected}`).toBeLessThanOrEqual(1);
}

describe.each([
  ['whole colours', (hue) => `oklch(0.6 0.1 ${hue})`, (value) => value],
  ['translucent colours', (hue) => `oklch(0.6 0.1 ${hue} / 60%)`, (value) => value],
  ['bare triples', (hue) => `${hue} 83% 58%`, (value) => `hsl(${value})`],
])('with %s', (_, write, wrap) => {
  const themes = { light: themeOf(write, wrap, 0), dark: themeOf(write, wrap, 20) };
  const app = `@layer base { :root { ${themes.light.css} --radius: 3px } .dark { ${themes.dark.css} } }`;

  test.each([
    ['light', 'first'],
    ['light', 'last'],
    ['dark', 'first'],
    ['dark', 'last'],
  ])('components match in %s, when ours is imported %s', async (mode, order) => {
    const sheets = order === 'first' ? [shadcnTheme(), app] : [app, shadcnTheme()];
    render(
      <div className={mode === 'dark' ? 'dark' : undefined}>
        <style>{sheets.join('\n')}</style>
        <Slider label="Level" defaultValue={50} isInvalid />
        <DialogTrigger defaultOpen>
          <Button>Open</Button>
          <Popover aria-label="More">More</Popover>
        </DialogTrigger>
      </div>,
    );
    await expect.poll(() => part('popover')?.style.fontFamily).toBeTruthy();
    const { color } = themes[mode];
    expectClose(background(part('button')), color('primary'));
    expectClose(paint(style(part('button')).color), color('primary-foreground'));
    expectClose(paint(style(part('label')).color), color('foreground'));
    expectClose(background(part('slider-fill')), color('destructive'));
    expectClose(background(part('popover')), color('popover'));
    expectClose(paint(style(part('popover')).borderTopColor), color('border'));
    expect(style(part('button')).borderRadius).toBe('3px');
  });
});

test("a scoped theme is followed, and the app's own Detent variables win", () => {
  render(
    <>
      <style>{`:root { --detent-accent: teal } .theme-red { --primary: 0 100% 50% }`}</style>
      <style>{shadcnTheme()}</style>
      <Button />
      <div className="theme-red">
        <Button />
      </div>
    </>,
  );
  expectClose(background(parts('button')[0]), paint('teal'));
  expectClose(background(parts('button')[1]), paint('red'));
});
