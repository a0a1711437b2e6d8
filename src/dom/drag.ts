import type { PointerEvent as ReactPointerEvent } from 'react';
import { flushSync } from 'react-dom';
import { windowOf } from './element.js';
import { claimEscape } from './foreign.js';

/** `tap` is a release before any movement; `cancel` is the system taking the pointer away. */
export type DragEnd = 'tap' | 'release' | 'cancel' | 'escape';

export interface DragOptions {
  /** Movement counts once it has gone this many pixels, mostly along `axis`. */
  threshold?: number;
  axis?: 'x' | 'y';
  onMove(point: PointerEvent): void;
  onEnd(reason: DragEnd, event: Event): void;
}

/** Whether a press may start a drag. An inner control claims one by preventing its default. */
export function isDragPress(event: ReactPointerEvent): boolean {
  return (
    event.button === 0 &&
    !(event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) &&
    // React bubbles events out of portals.
    event.currentTarget.contains(event.target as Node)
  );
}

/**
 * Follows a pressed pointer until it ends, which it reports exactly once. Returns a function that
 * stops following without reporting.
 */
export function followPointer(
  press: ReactPointerEvent,
  { threshold = 0, axis, onMove, onEnd }: DragOptions,
): () => void {
  const { currentTarget: element, pointerId, clientX, clientY } = press;
  const view = windowOf(element);
  const listeners = new view.AbortController();
  // Wherever focus is, Escape is now the drag's.
  const releaseEscape = claimEscape(view.document, () => true);
  let hasLeft = false;
  let isMoving = false;

  // Capture keeps the events coming over iframes and outside the window.
  const capture = () => {
    if (press.isTrusted) element.setPointerCapture(pointerId);
  };
  const stop = () => {
    listeners.abort();
    releaseEscape();
    if (element.hasPointerCapture?.(pointerId)) element.releasePointerCapture(pointerId);
  };
  const end = (reason: DragEnd, event: Event) => {
    stop();
    onEnd(reason, event);
  };
  const listen = <K extends keyof WindowEventMap>(
    type: K,
    listener: (event: WindowEventMap[K]) => void,
  ) =>
    view.addEventListener(type, listener, {
      capture: true,
      passive: false,
      signal: listeners.signal,
    });

  listen('pointermove', (event) => {
    if (event.pointerId !== pointerId) return;
    // The release was swallowed, as by a context menu.
    if (event.isTrusted && !event.buttons) return end('cancel', event);
    if (!isMoving) {
      const [x, y] = [Math.abs(event.clientX - clientX), Math.abs(event.clientY - clientY)];
      const isAlong = !axis || (axis === 'x' ? x >= y : y >= x);
      hasLeft = Math.max(x, y) > threshold;
      isMoving = hasLeft && isAlong;
      if (isMoving && threshold) capture();
    }
    // Moves arrive just before a frame. Left to its scheduler, React would render after it.
    if (isMoving) flushSync(() => onMove(event));
  });
  listen('pointerup', (event) => {
    if (event.pointerId !== pointerId) return;
    if (isMoving) end('release', event);
    else end(hasLeft ? 'cancel' : 'tap', event);
  });
  listen('pointercancel', (event) => {
    if (event.pointerId === pointerId) end('cancel', event);
  });
  // Drawers and carousels follow a finger by its touch events.
  listen('touchmove', (event) => {
    if (isMoving || !hasLeft) event.stopPropagation();
    // `touch-action` does not turn with an ancestor, so the browser may take this for a scroll.
    if (isMoving && event.cancelable) event.preventDefault();
  });
  listen('keydown', (event) => {
    if (event.key !== 'Escape') return;
    // The drag takes this Escape, so a dialog around it stays open.
    event.preventDefault();
    event.stopPropagation();
    end('escape', event);
  });

  // Until a drag is certain the press may be a click, which capture would send elsewhere.
  if (!threshold) capture();
  return stop;
}
