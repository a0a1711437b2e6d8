import type { RefObject } from 'react';
import { windowOf } from '../../dom/element.js';
import { listen, stopAll } from '../../dom/listen.js';
import { observeIntersection } from '../../dom/observe.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { compareSliderClasses } from './recipe.js';

/** A layer's own picture, whose address has not come yet. */
const UNADDRESSED = `.${compareSliderClasses.item} > img:not([src], [srcset])`;

/** An image that has failed is complete too, so it holds nothing up. */
const isPending = (image: HTMLImageElement) => !image.complete || image.matches(UNADDRESSED);

function picturesByLayer(frame: Element): HTMLImageElement[][] {
  const layers = frame.querySelectorAll(`.${compareSliderClasses.item}`);
  return Array.from(layers, (layer) => [...layer.querySelectorAll('img')]);
}

function watchPictures(frame: HTMLElement): () => void {
  const arrived = new WeakSet<Element>();
  let isLoading = true;
  let isWanted = false;

  function update() {
    const layers = picturesByLayer(frame);
    for (const image of layers.flat()) {
      if (!isPending(image)) arrived.add(image);
      isWanted ||= image.naturalWidth > 0;
    }
    const waiting = layers.filter((images) => images.some(isPending));
    // A browser never loads a lazy image that the divider covers.
    for (const image of isWanted ? waiting.flat() : []) image.loading = 'eager';
    // While one `src` changes its old picture stays, so that a live preview does not blink.
    const isBlank = waiting.some((images) => !images.some((image) => arrived.has(image)));
    isLoading = waiting.length > 0 && (isLoading || isBlank || waiting.length === layers.length);
    // Not through state, which would leave one half alone for a frame.
    frame.toggleAttribute('data-loading', isLoading);
  }

  function onNear(entries: IntersectionObserverEntry[]) {
    isWanted ||= entries.some((entry) => entry.isIntersecting);
    update();
  }

  // At once, since a source that is set in an animation frame would show alone until the next.
  const changes = new (windowOf(frame).MutationObserver)(update);
  changes.observe(frame, { subtree: true, childList: true, attributeFilter: ['src', 'srcset'] });
  update();
  return stopAll(
    listen(frame, { load: update, error: update }, { capture: true }),
    () => changes.disconnect(),
    observeIntersection([frame], onNear, { rootMargin: '100%' }),
  );
}

/** Loads the pictures of both layers together, and marks the frame `data-loading` meanwhile. */
export function usePictures(ref: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => (ref.current ? watchPictures(ref.current) : undefined), [ref]);
}
