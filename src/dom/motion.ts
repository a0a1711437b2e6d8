import { flushSync } from 'react-dom';
import { windowOf } from './element.js';

export function prefersReducedMotion(element: Element): boolean {
  return !!windowOf(element).matchMedia?.('(prefers-reduced-motion: reduce)').matches;
}

/** Renders `onFrame` before each paint until `duration` is up. Returns a function that stops. */
export function animate(
  element: Element,
  duration: number,
  onFrame: (elapsed: number) => void,
): () => void {
  const view = windowOf(element);
  const start = view.performance.now();
  let frame = view.requestAnimationFrame(function draw(now) {
    const elapsed = Math.max(now - start, 0);
    if (elapsed < duration) frame = view.requestAnimationFrame(draw);
    flushSync(() => onFrame(elapsed));
  });
  return () => view.cancelAnimationFrame(frame);
}
