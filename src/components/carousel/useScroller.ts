import { useCallback, useEffect, useState, type RefCallback, type RefObject } from 'react';
import { observeMutations, observeSize } from '../../dom/observe.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { canScroll, createScroller, type Scroller } from './embla.js';
import { hasResized, isCurrent, slidesIn, type Flow, type Layout } from './layout.js';

/** Calls back when a strip or a child of it comes, goes, shows, hides or changes size. */
function observeSlides(strip: Element, onChange: () => void) {
  const observeSizes = () => observeSize([strip, ...strip.children], onChange);
  let stopSizes = observeSizes();
  const stopChildren = observeMutations([strip], { childList: true }, () => {
    stopSizes();
    stopSizes = observeSizes();
    onChange();
  });
  return () => {
    stopSizes();
    stopChildren();
  };
}

/**
 * Keeps a scroller for the track's present layout in `scrollerRef`, and returns the track's ref.
 * Where nothing can be measured there is no scroller, and each slide is a position.
 */
export function useScroller(
  rootRef: RefObject<Element | null>,
  scrollerRef: RefObject<Scroller | undefined>,
  flow: Flow,
  layout: Layout | undefined,
  onLayout: (layout: Layout) => void,
): RefCallback<HTMLElement> {
  const [strip, setStrip] = useState<HTMLElement>();

  const refresh = useEvent(() => {
    if (!strip) return;
    const known = scrollerRef.current;
    if (!known && !canScroll(strip)) {
      if (layout?.strip === strip && isCurrent(layout)) return;
      const slides = slidesIn(strip);
      return onLayout({ strip, slides, count: slides.length, offsets: [] });
    }
    // It has no size while Suspense or a closed tab hides it.
    if (!strip.getClientRects().length) return;
    if (known && isCurrent(known.layout) && !hasResized(known.layout, flow)) return;
    known?.destroy();
    scrollerRef.current = createScroller(strip, flow);
    onLayout(scrollerRef.current.layout);
  });
  // A test's DOM reports no sizes, and its tests expect the count straight after a render.
  useLayoutEffect(() => {
    if (!scrollerRef.current) refresh();
  });

  useEffect(() => {
    if (!strip) return;
    refresh();
    const stop = observeSlides(strip, refresh);
    return () => {
      stop();
      scrollerRef.current?.destroy();
      scrollerRef.current = undefined;
    };
  }, [scrollerRef, strip, flow, refresh]);

  const forgetRemovedTrack = useEvent(() => {
    if (!strip || rootRef.current?.contains(strip) !== false) return;
    setStrip((known) => (known === strip ? undefined : known));
    if (layout) onLayout({ strip, slides: [], count: 0, offsets: [] });
  });
  return useCallback(
    (track: HTMLElement | null) => {
      // Suspense also clears the refs of what it only hides, where a drag must go on.
      if (!track) return queueMicrotask(forgetRemovedTrack);
      setStrip(track.firstElementChild as HTMLElement);
    },
    [forgetRemovedTrack],
  );
}
