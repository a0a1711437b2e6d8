import type { RefObject } from 'react';
import { windowOf } from '../../dom/element.js';
import { listen } from '../../dom/listen.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';

/**
 * Tells the stylesheet which part of the page can be seen. A phone's keyboard covers whatever is
 * fixed to the bottom, and pans the top out of view, without resizing the page.
 */
export function useVisibleArea(ref: RefObject<HTMLElement | null>, hasToasts: boolean): void {
  useLayoutEffect(() => {
    const region = ref.current!;
    const viewport = windowOf(region).visualViewport;
    if (!hasToasts || !viewport) return;
    const follow = () => {
      const zoom = region.currentCSSZoom || 1;
      region.style.setProperty('--detent--view-top', `${viewport.offsetTop / zoom}px`);
      region.style.setProperty('--detent--view-height', `${viewport.height / zoom}px`);
    };
    follow();
    return listen(viewport, { resize: follow, scroll: follow });
  }, [ref, hasToasts]);
}
