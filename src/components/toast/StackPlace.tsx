import { useEffect, useRef, type ReactNode } from 'react';
import { observeSize } from '../../dom/observe.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { joinRefs } from '../../slots/joinRefs.js';
import type { Place } from './context.js';
import type { Item } from './types.js';

/** Tells each place how deep it lies and how much is in front of it. The stylesheet does the rest. */
function arrange(region: Element) {
  const places = [
    ...region.querySelectorAll<HTMLElement>(':scope > .detent-toast-place:not([data-exiting])'),
  ];
  const heights = places.map((place) => place.offsetHeight);
  let inFront = 0;
  places.forEach((place, depth) => {
    place.style.setProperty('--detent--depth', `${depth}`);
    place.style.setProperty('--detent--in-front', `${inFront}px`);
    place.style.setProperty('--detent--squeeze', `${heights[0]! / heights[depth]! || 1}`);
    place.toggleAttribute('data-behind', depth > 0);
    inFront += heights[depth]!;
  });
}

interface StackPlaceProps extends Place {
  isLeaving: boolean;
  onElement: Item['place'];
  children: ReactNode;
}

/** The box that one toast fills. It moves as the stack does, and gives up its place once it has left. */
export function StackPlace({
  queue,
  id,
  isLeaving,
  onElement,
  children,
}: StackPlaceProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const element = ref.current!;
    const region = element.parentElement!;
    // Observing reports once at the start, so any number of changes get one layout before the paint.
    const stop = observeSize([element], () => arrange(region));
    return () => {
      stop();
      queueMicrotask(() => arrange(region));
    };
  }, [isLeaving]);

  useEffect(() => {
    if (!isLeaving) return;
    const animations = ref.current!.getAnimations?.() ?? [];
    // At once, since a test's fake timers do not wait for a promise.
    if (!animations.length) return queue.exit(id);
    let isCurrent = true;
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(
      () => isCurrent && queue.exit(id),
    );
    return () => {
      isCurrent = false;
    };
  }, [queue, id, isLeaving]);

  return (
    <div
      ref={joinRefs<HTMLDivElement>(ref, onElement)}
      className="detent-toast-place"
      data-exiting={isLeaving || undefined}
    >
      {children}
    </div>
  );
}
