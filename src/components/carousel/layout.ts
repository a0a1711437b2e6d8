import type { UseEmblaCarouselType } from 'embla-carousel-react';
import { windowOf, type Orientation } from '../../dom/element.js';
import { countThatFit } from '../../model/countThatFit.js';

export type Embla = NonNullable<UseEmblaCarouselType[1]>;

export interface Layout {
  strip: HTMLElement;
  slides: HTMLElement[];
  /** How many positions there are. */
  count: number;
  /** How many slides are wholly in view at each position. */
  fits: number[];
}

/** Whether it has a size to measure. It has none while Suspense or a closed tab hides it. */
export function isDisplayed(embla: Embla): boolean {
  return embla.containerNode().getClientRects().length > 0;
}

export function measure(embla: Embla, orientation: Orientation): Layout {
  const size = orientation === 'vertical' ? 'offsetHeight' : 'offsetWidth';
  const slides = embla.slideNodes();
  const sizes = slides.map((slide) => slide[size]);
  const strip = embla.containerNode();
  const gap = parseFloat(windowOf(strip).getComputedStyle(strip).gap) || 0;
  const fits = slides.map((_, first) => countThatFit(sizes, first, strip[size], gap));
  return { strip, slides, fits, count: slides.length && embla.scrollSnapList().length };
}

/** Whether the slides on the page are still the ones that were measured. */
export function isCurrent({ strip, slides }: Layout): boolean {
  const { children } = strip;
  return children.length === slides.length && slides.every((slide, at) => slide === children[at]);
}

/** The indexes of the slides that are wholly in view at a position. */
export function inViewAt(layout: Layout | undefined, index: number): number[] {
  const total = layout?.slides.length || Infinity;
  return Array.from({ length: layout?.fits[index] ?? 1 }, (_, offset) => (index + offset) % total);
}
