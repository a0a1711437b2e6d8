import type { Interval } from '../model/numbers.js';
import type { Point } from './drag.js';

export type Orientation = 'horizontal' | 'vertical';

export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView!;
}

/** An element's document and any shadow root that it is in, which the document cannot see into. */
export function rootsOf(element: Element): Document[] {
  return [...new Set([element.ownerDocument, element.getRootNode() as Document])];
}

export function isRightToLeft(element: Element): boolean {
  return windowOf(element).getComputedStyle(element).direction === 'rtl';
}

/** The stylesheet learns the direction from `dir`. This tells it one that comes from elsewhere. */
export function pinDirection(element: HTMLElement | null): void {
  if (!element) return;
  const known = windowOf(element).getComputedStyle(element).getPropertyValue('--detent--dir');
  const sign = isRightToLeft(element) ? -1 : 1;
  if (Number(known || 1) !== sign) element.style.setProperty('--detent--dir', `${sign}`);
}

/** The stretch of the screen that an element covers along an orientation. */
export function extentOf(element: Element, orientation: Orientation): Interval {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return orientation === 'vertical' ? [top, bottom] : [left, right];
}

/** Screen pixels for each of an element's own, which differ under a scaled ancestor. */
export function zoomOf(element: Element): number {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const { width, height } = element.getBoundingClientRect();
  const [drawn, laidOut] = width > height ? [width, offsetWidth] : [height, offsetHeight];
  // Offset sizes are rounded, so a difference of under a pixel is no scaling.
  return laidOut && Math.abs(drawn - laidOut) >= 1 ? drawn / laidOut : 1;
}

export interface TrackPoint {
  /** 0 at the track's inline start or bottom and 1 at its other end, and beyond them outside it. */
  position: number;
  /** How long the track is on screen. */
  length: number;
  /** How far the point is to either side of the track. */
  distance: number;
}

/**
 * Returns a function that finds points on a track. Thumbs travel its padding box, so its borders
 * are room for them. Styles are read once, and the box each time, as the page may scroll.
 */
export function survey(track: Element, orientation: Orientation): (point: Point) => TrackPoint {
  const isVertical = orientation === 'vertical';
  const style = windowOf(track).getComputedStyle(track);
  const zoom = zoomOf(track);
  const border = (width: string) => (parseFloat(width) || 0) * zoom;
  const before = border(isVertical ? style.borderTopWidth : style.borderLeftWidth);
  const after = border(isVertical ? style.borderBottomWidth : style.borderRightWidth);
  const isReversed = isVertical || style.direction === 'rtl';

  return ({ clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = track.getBoundingClientRect();
    const length = (isVertical ? bottom - top : right - left) - before - after;
    const along = ((isVertical ? y - top : x - left) - before) / length || 0;
    return {
      position: isReversed ? 1 - along : along,
      length,
      distance: isVertical ? Math.max(left - x, x - right, 0) : Math.max(top - y, y - bottom, 0),
    };
  };
}
