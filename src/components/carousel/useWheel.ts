import { useEffect, useState } from 'react';
import { windowOf } from '../../dom/element.js';
import { prefersReducedMotion } from '../../dom/motion.js';
import { useEvent } from '../../hooks/useEvent.js';
import { Swipes } from '../../model/carousel/Swipes.js';
import type { Embla } from './layout.js';

/** For a wheel that reports lines, in pixels. */
const LINE = 40;
/** In Embla's units: close behind the fingers, yet smooth for a notch of a mouse wheel. */
const FOLLOW_DURATION = 8;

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

function scrollFreely(embla: Embla, distance: number) {
  const { limit, options, scrollBody, scrollTo, target } = embla.internalEngine();
  const to = target.get() - distance;
  scrollBody
    .useFriction(0.5)
    .useDuration(prefersReducedMotion(embla.rootNode()) ? 0 : FOLLOW_DURATION);
  scrollTo.distance((options.loop ? to : limit.constrain(to)) - target.get(), false);
}

/**
 * Moves the slides by a sideways wheel. Embla's plug-in for this imitates a mouse, whose presses
 * would reach the carousel's ancestors and close their popovers.
 */
export function useWheel(
  embla: Embla | undefined,
  isEnabled: boolean,
  stride: number,
  step: (sign: 1 | -1) => void,
): void {
  const [swipes] = useState(() => new Swipes());
  const onWheel = useEvent((event: WheelEvent) => {
    const { axis, options } = embla!.internalEngine();
    const distance = axis.direction(sidewaysOf(event));
    // With Ctrl, and in a trackpad pinch, the wheel zooms the page.
    if (!distance || event.ctrlKey || event.defaultPrevented) return;
    if (isOverScroller(event, embla!.rootNode())) return;
    // Also at an end, where the browser would go back in its history.
    event.preventDefault();
    if (options.dragFree) scrollFreely(embla!, distance);
    else if (swipes.add(distance, event.timeStamp, stride)) step(distance > 0 ? 1 : -1);
  });

  useEffect(() => {
    if (!embla || !isEnabled) return;
    const track = embla.rootNode();
    // React's own wheel listeners are passive and cannot keep the page still.
    track.addEventListener('wheel', onWheel, { passive: false });
    return () => track.removeEventListener('wheel', onWheel);
  }, [embla, isEnabled, onWheel]);
}
