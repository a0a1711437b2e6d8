import { useEffect, useState } from 'react';
import { windowOf } from '../../dom/element.js';
import { listen } from '../../dom/listen.js';
import { useEvent } from '../../hooks/useEvent.js';
import { Swipes } from '../../model/carousel/Swipes.js';

/** For a wheel that reports lines, in pixels. */
const LINE = 40;

/** The pixels that a wheel has moved to the right, or 0 if it is mostly scrolling the page. */
function sidewaysOf({ deltaX, deltaY, deltaMode, shiftKey }: WheelEvent): number {
  const [along, across] = shiftKey && !deltaX ? [deltaY, 0] : [deltaX, deltaY];
  return Math.abs(along) > Math.abs(across) ? along * (deltaMode ? LINE : 1) : 0;
}

/** Whether something in a slide, such as a wide table, scrolls sideways itself. */
function isOverScroller(event: WheelEvent, track: Element): boolean {
  const path = event.composedPath() as Element[];
  return path
    .slice(0, path.indexOf(track))
    .some(
      (element) =>
        element.scrollWidth > element.clientWidth &&
        /auto|scroll/.test(windowOf(track).getComputedStyle(element).overflowX),
    );
}

interface WheelOptions {
  direction: 'ltr' | 'rtl';
  /** The pixels between the steps of a long swipe. */
  stride: number;
  step(sign: 1 | -1): void;
  /** If given, the slides follow the wheel and take no steps. */
  scrollBy?(distance: number): void;
}

/**
 * Moves the slides by a sideways wheel. Embla's plug-in for this imitates a mouse, whose presses
 * would reach the carousel's ancestors and close their popovers.
 */
export function useSidewaysWheel(
  track: HTMLElement | undefined,
  { direction, stride, step, scrollBy }: WheelOptions,
): void {
  const [swipes] = useState(() => new Swipes());
  const wheel = useEvent((event: WheelEvent) => {
    const distance = sidewaysOf(event) * (direction === 'rtl' ? -1 : 1);
    // With Ctrl, and in a trackpad pinch, the wheel zooms the page.
    if (!distance || event.ctrlKey || event.defaultPrevented) return;
    if (isOverScroller(event, track!)) return;
    // Also at an end, where the browser would go back in its history.
    event.preventDefault();
    if (scrollBy) scrollBy(distance);
    else if (swipes.add(distance, event.timeStamp, stride)) step(distance > 0 ? 1 : -1);
  });

  // React's own wheel listeners are passive and cannot keep the page still.
  useEffect(() => track && listen(track, { wheel }, { passive: false }), [track, wheel]);
}
