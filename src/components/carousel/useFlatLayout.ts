import { useEffect } from 'react';
import { windowOf } from '../../dom/element.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { isCurrent, slidesIn, type Layout } from './layout.js';

/** Whether Embla can work here. A test's DOM lays nothing out, and neither does a hidden frame. */
export function canMeasure(track: Element): boolean {
  const view: Partial<typeof globalThis> = windowOf(track);
  const hasTools = view.matchMedia && view.ResizeObserver && view.IntersectionObserver;
  // The document of a `<template>` has no root element.
  return !!hasTools && !!track.ownerDocument.documentElement?.offsetWidth;
}

/** For a track that cannot be measured: reports one position for each slide, until it can be. */
export function useFlatLayout(
  track: HTMLElement | undefined,
  layout: Layout | undefined,
  onLayout: (layout: Layout) => void,
  onMeasurable: (track: HTMLElement) => void,
): void {
  const count = useEvent(() => {
    const strip = track?.firstElementChild as HTMLElement | undefined;
    if (!strip || (layout?.strip === strip && isCurrent(layout))) return;
    const slides = slidesIn(strip);
    onLayout({ strip, slides, count: slides.length, offsets: [] });
  });
  useLayoutEffect(count);

  useEffect(() => {
    if (!track) return;
    const { MutationObserver, ResizeObserver } = windowOf(track);
    // Slides may come and go without a render of the carousel.
    const slides = new MutationObserver(count);
    slides.observe(track.firstElementChild!, { childList: true });
    const size =
      ResizeObserver && new ResizeObserver(() => canMeasure(track) && onMeasurable(track));
    size?.observe(track);
    return () => {
      slides.disconnect();
      size?.disconnect();
    };
  }, [track, count, onMeasurable]);
}
