import { windowOf } from '../../dom/element.js';
import { isSimulated } from '../../host/simulated.js';
import { isSameList } from '../../model/math/numbers.js';
import { stopsAmong, wayTo, wholeAt, type Row } from '../../model/carousel/slides.js';
import type { Movement } from './options.js';

/** How the slides are laid out. */
export interface Flow extends Pick<
  Movement,
  'orientation' | 'align' | 'isLooping' | 'isFreeScrolling'
> {
  direction: 'ltr' | 'rtl';
}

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

/** The children of a strip that are laid out. A test's DOM may not know that `hidden` hides. */
export function slidesIn(strip: Element): HTMLElement[] {
  const view = windowOf(strip);
  return ([...strip.children] as HTMLElement[]).filter(
    (child) => view.getComputedStyle(child).display !== 'none' && !(child.hidden && isSimulated()),
  );
}

/** By offsets, which no transform changes. */
function rowOf(strip: HTMLElement, slides: HTMLElement[], { orientation, direction }: Flow): Row {
  function extentOf({ offsetTop, offsetLeft, offsetWidth, offsetHeight }: HTMLElement) {
    if (orientation === 'vertical') return [offsetTop, offsetHeight] as const;
    return [direction === 'rtl' ? -offsetLeft - offsetWidth : offsetLeft, offsetWidth] as const;
  }
  const [origin, room] = extentOf(strip);
  const extents = slides.map(extentOf);
  return { slides: extents.map(([start, size]) => [start - origin, size]), room, period: 0 };
}

/** `progress` tells for each position how much of the whole way it is, from 0 to 1. */
export function measure(strip: HTMLElement, flow: Flow, progress: number[]): Layout {
  const slides = slidesIn(strip);
  if (!slides.length) return { strip, slides, count: 0, offsets: [] };
  const row = rowOf(strip, slides, flow);
  const isCentred = flow.align === 'center';
  // In a loop, some of the way lies beyond the last position.
  const isLoop = progress.length > 1 && progress.at(-1)! < 1;
  let offsets = row.slides.map(([start, size]) => start - (isCentred ? (row.room - size) / 2 : 0));
  if (isLoop) {
    row.period = (offsets.at(-1)! - offsets[0]!) / progress.at(-1)!;
  } else if (!isCentred) {
    const [start, size] = row.slides.at(-1)!;
    const { marginBottom, marginInlineEnd } = windowOf(strip).getComputedStyle(slides.at(-1)!);
    const margin = parseFloat(flow.orientation === 'vertical' ? marginBottom : marginInlineEnd);
    // With too few slides to loop, the gap that would close the loop is nothing to scroll to.
    const fits = wholeAt(row, 0).length === slides.length;
    offsets = fits ? [0] : progress.map((share) => share * (start + size + margin - row.room));
  }
  return { strip, slides, count: offsets.length, offsets, row, isCentred };
}

export function hasResized({ strip, slides, row }: Layout, flow: Flow): boolean {
  const now = rowOf(strip, slides, flow);
  return !!row && (now.room !== row.room || !isSameList(now.slides.flat(), row.slides.flat()));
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
  const path = event.composedPath();
  if (!layout || layout.slides.some((slide) => path.includes(slide))) return;
  const { clientX: x, clientY: y } = event;
  const index = layout.slides.findIndex((slide) => {
    const { left, right, top, bottom } = slide.getBoundingClientRect();
    return x >= left && x < right && y >= top && y < bottom;
  });
  return layout.slides[index]?.hasAttribute('inert') ? index : undefined;
}
