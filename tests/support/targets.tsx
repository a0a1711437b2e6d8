import { Button, Slider, ThemeProvider } from 'detent-ui';
import { expect } from 'vitest';
import { everything } from './gallery';
import { centreOf, frame } from './input';
import { part, parts, render } from './render';

const TARGETS = [
  'slider-thumb',
  'slider-track',
  'compare-slider-handle',
  'button',
  'choice',
  'carousel-dot',
];

const OFFSETS = Array.from({ length: 121 }, (_, index) => index - 60).sort(
  (a, b) => Math.abs(a) - Math.abs(b),
);

/** On how many pixels of a line through its centre a pointer would hit an element, up to `enough`. */
function reachOf(element, dx, dy, enough) {
  element.scrollIntoView({ block: 'center' });
  const { x, y } = centreOf(element);
  let hits = 0;
  for (const offset of OFFSETS) {
    if (element.contains(document.elementFromPoint(x + offset * dx, y + offset * dy))) hits++;
    if (hits === enough) break;
  }
  return hits;
}

/** The targets of every component that a pointer can hit on fewer than `least` pixels either way. */
export async function targetsUnder(least, size, shape?) {
  render(
    <div style={{ display: 'grid', gap: 24 }}>
      <ThemeProvider shape={shape}>{everything({ size })}</ThemeProvider>
      <Slider aria-label="Level" size={size} defaultValue={50}>
        <Button slot="decrement" />
        <Button slot="increment" />
      </Slider>
    </div>,
    { width: 800 },
  );
  await frame();
  expect(TARGETS.filter((name) => !part(name))).toEqual([]);
  return TARGETS.flatMap((name) => parts(name))
    .map((target) => [
      target.ariaLabel ?? target.className,
      reachOf(target, 1, 0, least),
      reachOf(target, 0, 1, least),
    ])
    .filter(([, across, down]) => Math.min(across, down) < least);
}
