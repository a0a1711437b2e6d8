import type { UseEmblaCarouselType } from 'embla-carousel-react';
import { isSameList } from '../../model/math/numbers.js';
import { stopsAmong, wayTo, wholeAt, type Row } from '../../model/carousel/slides.js';

export type Embla = NonNullable<UseEmblaCarouselType[1]>;

export interface Layout {
  strip: HTMLElement;
  slides: HTMLElement[];
  /** How many positions there are. */
  count: number;
  /** How far the row has moved at each position. Empty where nothing can be measured. */
  offsets: number[];
  row?: Row;
  isCentred?: boolean;
}

/** The children of a strip that are no slides. Suspense hides what it has shown by an inline style. */
export const ABSENT = '[hidden], [style*="display: none"], template, script, style';

export const slidesIn = (strip: Element): HTMLElement[] =>
  [...strip.children].filter((child) => !child.matches(ABSENT)) as HTMLElement[];

/** Whether it has a size to measure. It has none while Suspense or a closed tab hides it. */
export function isDisplayed(embla: Embla): boolean {
  return embla.containerNode().getClientRects().length > 0;
}

export function measure(embla: Embla): Layout {
  const { axis, containerRect, slideRects, scrollSnaps, limit, options } = embla.internalEngine();
  const slides = embla.slideNodes();
  const edge = axis.startEdge;
  const row: Row = {
    slides: slideRects.map((rect) => [
      Math.abs(rect[edge] - containerRect[edge]),
      axis.measureSize(rect),
    ]),
    room: axis.measureSize(containerRect),
    period: options.loop ? limit.length : 0,
  };
  const isCentred = options.align === 'center';
  // With too few slides to loop, the gap that would close the loop is nothing to scroll to.
  const fits = !isCentred && !options.loop && wholeAt(row, 0).length === slides.length;
  const snaps = fits ? scrollSnaps.slice(0, 1) : scrollSnaps;
  return {
    strip: embla.containerNode(),
    slides,
    count: slides.length && snaps.length,
    offsets: snaps.map((snap) => -snap),
    row,
    isCentred,
  };
}

/** Whether the slides on the page are still the ones that were measured. */
export function isCurrent({ strip, slides }: Layout): boolean {
  return isSameList(slidesIn(strip), slides);
}

/** Too few slides cannot loop, whatever was asked for. */
export const loops = (layout: Layout | undefined): boolean => !!layout?.row?.period;

/** The slides wholly in view at a position, or at an `offset` near it. Without any, its own. */
export function inViewAt(layout: Layout | undefined, index: number, offset?: number): number[] {
  const whole = layout?.row ? wholeAt(layout.row, offset ?? layout.offsets[index] ?? 0) : [];
  return whole.length ? whole : [index];
}

/** The positions that buttons, keys and swipes stop at, which are those with a dot. */
export function stopsOf(
  layout: Layout | undefined,
  count: number,
  step: number | 'page',
): number[] {
  // Half of a centred page is empty at either end.
  const pageAt = (position: number) =>
    inViewAt(layout, layout?.isCentred ? count >> 1 : position).length;
  return stopsAmong(count, step === 'page' ? pageAt : () => step, loops(layout));
}

/** The nearest position that shows a slide whole, and a stop if one does. */
export function positionShowing(
  layout: Layout,
  stops: readonly number[],
  from: number,
  slide: number,
): number {
  if (layout.isCentred) return slide;
  const distance = (to: number) => Math.abs(wayTo(from, to, layout.count, loops(layout)));
  const showing = stops.filter((stop) => inViewAt(layout, stop).includes(slide));
  return showing.sort((a, b) => distance(a) - distance(b))[0] ?? slide;
}

/** The slide under a pointer, if it is only partly in view. It is inert, so is no event's target. */
export function peekingAt(layout: Layout | undefined, event: MouseEvent): number | undefined {
  if (!layout || layout.slides.some((slide) => event.composedPath().includes(slide))) return;
  const { clientX: x, clientY: y } = event;
  const index = layout.slides.findIndex((slide) => {
    const { left, right, top, bottom } = slide.getBoundingClientRect();
    return x >= left && x < right && y >= top && y < bottom;
  });
  return layout.slides[index]?.hasAttribute('inert') ? index : undefined;
}
