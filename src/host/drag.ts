import type { PointerEvent as ReactPointerEvent } from 'react';
import { flushSync } from 'react-dom';
import { windowOf } from '../dom/element.js';
import { listen, type Stop } from '../dom/listen.js';
import { capturePointer } from './gesture.js';
import { claimEscape } from './escape.js';

/** `tap` is a release before any movement; `cancel` is the system taking the pointer away. */
export type DragEnd = 'tap' | 'release' | 'cancel' | 'escape';

type Press = Pick<ReactPointerEvent, 'nativeEvent' | 'currentTarget' | 'target'>;

export interface DragOptions {
  /** Movement counts once it has gone this many pixels, mostly along `axis`. */
  threshold?: number;
  axis?: 'x' | 'y';
  onMove(point: PointerEvent): void;
  onEnd(reason: DragEnd, event: Event): void;
}

/** Whether a press may start a drag. An inner control takes one by preventing its default. */
export function isDragPress(event: ReactPointerEvent): boolean {
  return (
    // A test's DOM may have no pointer events, and its stand-ins have no `button`.
    !event.button &&
    !(event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) &&
    // React bubbles events out of portals.
    event.currentTarget.contains(event.target as Node)
  );
}

/** Follows a pressed pointer until it ends, which it reports once. Stopping it reports nothing. */
export function followPointer(
  { nativeEvent: press, currentTarget: element, target }: Press,
  { threshold = 0, axis, onMove, onEnd }: DragOptions,
): Stop {
  const { pointerId, clientX, clientY } = press;
  const view = windowOf(element);
  let hasLeft = false;
  let isMoving = false;

  function stop() {
    stopListening();
    releaseEscape();
    if (element.hasPointerCapture?.(pointerId)) element.releasePointerCapture(pointerId);
  }

  function end(reason: DragEnd, event: Event) {
    stop();
    onEnd(reason, event);
  }

  function pointermove(event: PointerEvent) {
    if (event.pointerId !== pointerId) return;
    // The release was swallowed, as by a context menu.
    if (event.isTrusted && !event.buttons) return end('cancel', event);
    if (!isMoving) {
      const [x, y] = [Math.abs(event.clientX - clientX), Math.abs(event.clientY - clientY)];
      const isAlong = !axis || (axis === 'x' ? x >= y : y >= x);
      hasLeft = Math.max(x, y) > threshold;
      isMoving = hasLeft && isAlong;
      if (isMoving && threshold) capturePointer(press, element);
    }
    // Moves arrive just before a frame. Left to its scheduler, React would render after it.
    if (isMoving) flushSync(() => onMove(event));
  }

  function pointerup(event: PointerEvent) {
    if (event.pointerId !== pointerId) return;
    if (isMoving) end('release', event);
    else end(hasLeft ? 'cancel' : 'tap', event);
  }

  function pointercancel(event: PointerEvent) {
    if (event.pointerId === pointerId) end('cancel', event);
  }

  // Drawers and carousels follow a finger by its touch events, which stay with what it pressed.
  function touchmove(event: TouchEvent) {
    if (event.composedPath()[0] !== target) return;
    if (isMoving || !hasLeft) event.stopPropagation();
    // `touch-action` does not turn with an ancestor, so the browser may take this for a scroll.
    if (isMoving && event.cancelable) event.preventDefault();
  }

  function keydown(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    // The drag takes this Escape, so a dialog around it stays open.
    event.preventDefault();
    event.stopPropagation();
    end('escape', event);
  }

  const releaseEscape = claimEscape(view.document);
  const stopListening = listen(
    view,
    { pointermove, pointerup, pointercancel, touchmove, keydown },
    { capture: true, passive: false },
  );
  // Until a drag is certain the press may be a click, which capture would send elsewhere.
  if (!threshold) capturePointer(press, element);
  return stop;
}
