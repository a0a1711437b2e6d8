import { vi } from 'vitest';
import { page } from 'vitest/browser';
import { frame, keys } from './input';
import { part, parts } from './render';

export const inputs = () => page.getByRole('slider').elements() as HTMLInputElement[];
export const thumbs = () => parts('slider-thumb');
export const values = () => thumbs().map((thumb) => thumb.querySelector('input').valueAsNumber);
export const spoken = () => inputs().map((input) => input.getAttribute('aria-valuetext'));
export const output = () => page.getByRole('status').element().textContent;

/** The point that is `percent` of the way along a track: from the left, or from the bottom. */
export function at(percent, across = 0, track = part('slider-track')) {
  const { left, top, width, height } = track.getBoundingClientRect();
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth } = track;
  const zoom = Math.round((width / offsetWidth) * 20) / 20;
  return track.dataset.orientation === 'vertical'
    ? {
        x: left + width / 2 + across,
        y: top + (clientTop + clientHeight * (1 - percent / 100)) * zoom,
      }
    : {
        x: left + (clientLeft + (clientWidth * percent) / 100) * zoom,
        y: top + height / 2 + across,
      };
}

export async function press(index, text) {
  inputs()[index].focus();
  await keys(text);
}

/** What a touch screen reader does: nudges the native input and fires its events. */
export async function nudge(input, count = 1) {
  input.stepUp(count);
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  await frame();
}

/** Spies to spread on a slider, and the values that each has received. */
export function listen() {
  const on = { onChange: vi.fn(), onChangeEnd: vi.fn() };
  const received = (spy) => () => spy.mock.calls.map(([value]) => value);
  return { on, changes: received(on.onChange), ends: received(on.onChangeEnd) };
}
