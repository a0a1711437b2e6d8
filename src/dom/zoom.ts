import type { Point } from './box.js';
import { listen } from './listen.js';

/** A trackpad's pinch arrives as a wheel, whose delta is this many times the log of its scale. */
const WHEEL_SCALE = 100;
/** In pixels. A notch of a mouse wheel is far more, and counts as this much. */
const LONGEST_DELTA = 40;
/** In pixels. Fingers that are any closer give no steady ratio. */
const LEAST_SPREAD = 24;
/** How many pixels a finger can slip while it waits for the other. */
const SLIP = 10;

export interface ZoomOptions {
  /** A second finger has come down. Returns whether the two are a pinch. */
  onPinchStart(first: PointerEvent, second: PointerEvent, hasFirstMoved: boolean): boolean;
  /** Asks to magnify by `factor`, and to bring what is at `from` to `to`. */
  onZoom(factor: number, from: Point, to: Point): void;
}

const distanceOf = (a: Point, b: Point) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

function spanOf([a, b]: Point[]) {
  return {
    clientX: (a!.clientX + b!.clientX) / 2,
    clientY: (a!.clientY + b!.clientY) / 2,
    spread: Math.max(distanceOf(a!, b!), LEAST_SPREAD),
  };
}

/** Hears a pinch, and the wheel with Ctrl or ⌘, over an element. Returns a function that stops. */
export function listenToZoom(element: HTMLElement, options: ZoomOptions): () => void {
  // Neither the page nor a drawer around the element may act on it as well.
  const take = (event: Event) => {
    if (event.cancelable) event.preventDefault();
    event.stopPropagation();
  };

  function wheel(event: WheelEvent) {
    if (!(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
    take(event);
    const pixels = event.deltaMode ? LONGEST_DELTA : Math.abs(event.deltaY);
    const delta = Math.sign(event.deltaY) * Math.min(pixels, LONGEST_DELTA);
    options.onZoom(Math.exp(-delta / WHEEL_SCALE), event, event);
  }

  const fingers = new Map<number, PointerEvent>();
  /** It lasts until the last finger lifts. */
  let isPinching = false;
  let firstPress: Point;

  function pointerdown(event: PointerEvent) {
    if (event.pointerType !== 'touch') return;
    if (event.isPrimary) fingers.clear();
    const [first] = fingers.values();
    if (first) {
      isPinching ||= options.onPinchStart(first, event, distanceOf(first, firstPress) > SLIP);
    } else {
      isPinching = false;
      firstPress = event;
    }
    fingers.set(event.pointerId, event);
    if (isPinching) take(event);
  }

  function pointermove(event: PointerEvent) {
    if (!fingers.has(event.pointerId)) return;
    const before = [...fingers.values()];
    fingers.set(event.pointerId, event);
    if (!isPinching) return;
    take(event);
    if (fingers.size < 2) return;
    const [from, to] = [spanOf(before), spanOf([...fingers.values()])];
    options.onZoom(to.spread / from.spread, from, to);
  }

  const lift = ({ pointerId }: PointerEvent) => void fingers.delete(pointerId);
  const touchmove = (event: TouchEvent) => isPinching && take(event);
  return listen(
    element,
    { wheel, pointerdown, pointermove, pointerup: lift, pointercancel: lift, touchmove },
    { passive: false },
  );
}
