import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { paint } from '../../stories/tools/contrast';

const mounted = new Set<() => void>();

/** Renders in StrictMode, outside `act`, so that React schedules work as it does for users. */
export function render(ui, { width = 418, strict = true, parent = document.body, onError } = {}) {
  const container = parent.appendChild(document.createElement('div'));
  container.style.cssText = `width: ${width}px; margin: 60px`;
  const root = createRoot(container, { onUncaughtError: onError });
  const rerender = (next) =>
    flushSync(() => root.render(strict ? <StrictMode>{next}</StrictMode> : next));
  const unmount = () => {
    mounted.delete(unmount);
    root.unmount();
    container.remove();
  };
  mounted.add(unmount);
  rerender(ui);
  return { container, rerender, unmount };
}

/** The message of the error that rendering throws. */
export function renderError(ui) {
  let message;
  render(ui, { onError: (error) => (message ??= error.message) });
  return message;
}

export const cleanup = () => mounted.forEach((unmount) => unmount());

export const part = (name, root = document) => root.querySelector(`.detent-${name}`);
export const parts = (name, root = document) => [...root.querySelectorAll(`.detent-${name}`)];
export const box = (element) => element.getBoundingClientRect();
export const isVisible = (element) => element.checkVisibility({ visibilityProperty: true });
export const formEntries = (form = document.querySelector('form')) => [...new FormData(form)];

export { paint };

export const background = (element) => paint(getComputedStyle(element).backgroundColor);
