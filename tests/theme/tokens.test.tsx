import { CalendarDate, getLocalTimeZone, today } from '@internationalized/date';
import * as D from 'detent-ui';
import { TooltipTrigger } from 'react-aria-components';
import { expect, test } from 'vitest';
import { emulate } from '../support/input';
import { background, paint, part, parts, render } from '../support/render';

const style = (element, pseudo?) => getComputedStyle(element, pseudo);

test('shadows and motion can be set on an ancestor, and reduced motion wins', async () => {
  const tokens = {
    '--detent-shadow-raised': 'red 0 0 3px',
    '--detent-shadow-floating': 'none',
    '--detent-motion-duration': '1s',
    '--detent-motion-easing': 'linear',
  };
  render(
    <div style={tokens}>
      <D.Slider aria-label="Level" />
      <D.ToastRegion />
      <D.Toast title="Saved" defaultOpen />
    </div>,
  );
  await expect.poll(() => part('toast')).toBeTruthy();
  expect(style(part('slider-thumb')).boxShadow).toBe('rgb(255, 0, 0) 0px 0px 3px 0px');
  expect(style(part('toast')).boxShadow).toBe('none');
  const motion = () =>
    [part('slider-thumb'), part('toast-place')]
      .map((element) => style(element))
      .map((each) => `${each.transitionDuration} ${each.transitionTimingFunction}`);
  expect(motion()).toEqual(['1s linear', '1s linear']);
  await emulate({ 'prefers-reduced-motion': 'reduce' });
  expect(motion()).toEqual(['0s ease', '0s ease']);
});

test("with no raised shadow, a colour slider's thumb keeps its rings", () => {
  render(
    <div style={{ '--detent-shadow-raised': 'none' }}>
      <D.ColorSlider channel="hue" defaultValue="hsl(0, 100%, 50%)" />
    </div>,
  );
  expect(style(part('slider-thumb')).boxShadow).toContain('inset');
});

test("ticks, marks and today's cell take their colours from an ancestor", () => {
  const names = ['tick-color', 'slider-mark-color', 'calendar-today-color', 'calendar-today-dot'];
  render(
    <div style={Object.fromEntries(names.map((name) => [`--detent-${name}`, 'red']))}>
      <D.Slider aria-label="Level" marks={[50]} />
      <D.DateSlider
        label="Day"
        minValue={new CalendarDate(2024, 11, 1)}
        maxValue={new CalendarDate(2025, 2, 1)}
      />
      <D.RangeCalendar aria-label="Stay" defaultFocusedValue={today(getLocalTimeZone())} />
    </div>,
  );
  const cell = document.querySelector('.detent-calendar-cell[data-today]');
  const colors = [
    style(part('slider-mark')).backgroundColor,
    style(document.querySelector('path[data-weight=major]')).stroke,
    style(cell).color,
    style(cell, '::after').backgroundColor,
  ];
  expect(colors).toEqual(names.map(() => 'rgb(255, 0, 0)'));
});

test('a size and a variant of your own look like md and solid', async () => {
  const sample = (props) => (
    <D.ThemeProvider {...props}>
      <D.Button>Go</D.Button>
      <D.Slider label="Level" />
      <D.Toast title="Saved" defaultOpen {...props} />
    </D.ThemeProvider>
  );
  render(
    <>
      <D.ToastRegion />
      {sample({ size: 'md', variant: 'solid' })}
      {sample({ size: 'xl', variant: 'glass' })}
    </>,
  );
  await expect.poll(() => parts('toast').length).toBe(2);
  for (const name of ['button', 'slider-thumb', 'label', 'toast']) {
    const [usual, own] = parts(name)
      .map((element) => style(element))
      .map(({ height, fontSize, color, background }) => [height, fontSize, color, background]);
    expect(own, name).toEqual(usual);
  }
});

test("a portal has every variable of its origin, but the accent's shades only in the accent", async () => {
  const tokens = {
    '--detent-seaGreen': 'teal',
    '--detent-tooltip-width': '50px',
    '--detent-accent-foreground': 'red',
  };
  render(
    <div style={tokens}>
      <TooltipTrigger isOpen>
        <D.Button>Go</D.Button>
        <D.Tooltip>Help</D.Tooltip>
      </TooltipTrigger>
    </div>,
  );
  await expect.poll(() => part('tooltip') && style(part('tooltip')).maxWidth).toBe('50px');
  expect(style(part('tooltip')).getPropertyValue('--detent-seaGreen')).toBe('teal');
  expect(paint(style(part('tooltip')).color)).not.toEqual(paint('red'));
  expect(paint(style(part('button')).color)).toEqual(paint('red'));
  expect(background(part('tooltip'))).not.toEqual(background(part('button')));
});
