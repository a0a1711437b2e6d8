import type { RefObject } from 'react';
import { windowOf } from '../../dom/element.js';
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
  const { AbortController, IntersectionObserver, MutationObserver } = windowOf(frame);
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

  const listeners = new AbortController();
  for (const type of ['load', 'error']) {
    frame.addEventListener(type, update, { capture: true, signal: listeners.signal });
  }
  const changes = new MutationObserver(update);
  changes.observe(frame, { subtree: true, childList: true, attributeFilter: ['src', 'srcset'] });
  const nearness =
    IntersectionObserver &&
    new IntersectionObserver(
      (entries) => {
        isWanted ||= entries.some((entry) => entry.isIntersecting);
        update();
      },
      { rootMargin: '100%' },
    );
  nearness?.observe(frame);
  update();

  return () => {
    listeners.abort();
    changes.disconnect();
    nearness?.disconnect();
  };
}

/** Loads the pictures of both layers together, and marks the frame `data-loading` meanwhile. */
export function usePictures(ref: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => (ref.current ? watchPictures(ref.current) : undefined), [ref]);
}
