import type { CSSProperties } from 'react';
import type { Orientation } from '../dom/element.js';

/**
 * The props of a bare box that carries a part. Its geometry stays off the part, whose `style` and
 * classes are the user's.
 */
interface Carrier {
  className: string;
  style: CSSProperties;
}

/**
 * The public variables that a carrier's part inherits. On the part itself they would be an inline
 * style, and a browser then works out all of the part's styles anew.
 */
type Variables = Record<`--detent-${string}`, string>;

export const percent = (position: number): string => `${Math.round(position * 1e6) / 1e4}%`;

/** A position as a CSS variable holds it. */
export const fraction = (position: number): string => `${Math.round(position * 1e4) / 1e4}`;

/** Stretches an element between two positions. Logical insets mirror with no help from script. */
export function stretch(
  orientation: Orientation,
  start: number,
  end: number = start,
): CSSProperties {
  const [before, after] = [percent(start), percent(1 - end)];
  return orientation === 'vertical'
    ? { insetBlock: `${after} ${before}` }
    : { insetInline: `${before} ${after}` };
}

/** A drag writes each of these at every step, so there are no more than the span needs. */
function spanStyle(orientation: Orientation, start: number, end: number): CSSProperties {
  const [before, length] = [percent(start), percent(end - start)];
  if (orientation === 'vertical') return { bottom: before, width: '100%', height: length };
  if (!start) return { width: length };
  if (start === end) return { insetInlineStart: before };
  // With a width and both insets, the direction chooses which inset counts.
  return { left: before, right: before, width: length };
}

/** Carries a part along the track. */
export function anchor(
  orientation: Orientation,
  start: number,
  end: number,
  variables?: Variables,
): Carrier {
  const style = { ...spanStyle(orientation, start, end), ...variables };
  return { className: 'detent-slider-anchor', style };
}

/** Carries a part to a point, counted from the bottom left. It has no size. */
export function pin(x: number, y: number, variables?: Variables): Carrier {
  const style = { left: percent(x), top: percent(1 - y), ...variables };
  return { className: 'detent-slider-pin', style };
}

/** Which ends of the track an element reaches, for `data-edge`. */
export function edgesOf(isAtStart: boolean, isAtEnd: boolean): string | undefined {
  return isAtStart ? (isAtEnd ? 'start end' : 'start') : isAtEnd ? 'end' : undefined;
}
