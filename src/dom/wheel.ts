import { listen } from './listen.js';

/** Pixels of trackpad travel for one step. A notch of a mouse wheel is always more, and one step. */
const STEP_PIXELS = 40;
/** A wheel has no release, so a pause this long ends the gesture. */
const PAUSE = 150;

export interface WheelOptions {
  /** Steps for each notch, or 0 to let the page scroll. */
  getSensitivity(): number;
  /** Whole steps, positive to the right or upwards. */
  onStep(count: number, axis: 'x' | 'y', event: WheelEvent): void;
  onEnd(): void;
}

/** Turns wheel and trackpad movement over an element into steps. Returns a function that stops. */
export function listenToWheel(element: Element, options: WheelOptions): () => void {
  let pending = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const onWheel = (event: WheelEvent) => {
    const sensitivity = options.getSensitivity();
    // With Ctrl, and in a trackpad pinch, the wheel zooms the page.
    if (!sensitivity || event.ctrlKey || event.defaultPrevented) return;
    event.preventDefault();

    const axis = Math.abs(event.deltaX) > Math.abs(event.deltaY) ? 'x' : 'y';
    const delta = axis === 'x' ? event.deltaX : -event.deltaY;
    const notches = event.deltaMode ? 1 : Math.min(Math.abs(delta) / STEP_PIXELS, 1);
    pending += Math.sign(delta) * notches * sensitivity;
    const count = Math.trunc(pending * 1.000001);
    pending -= count;
    if (count) options.onStep(count, axis, event);

    clearTimeout(timer);
    timer = setTimeout(options.onEnd, PAUSE);
  };

  // React's own wheel listeners are passive and cannot keep the page still.
  const stop = listen(element, { wheel: onWheel }, { passive: false });
  return () => {
    clearTimeout(timer);
    options.onEnd();
    stop();
  };
}
