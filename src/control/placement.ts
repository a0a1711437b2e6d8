import type { CSSProperties } from 'react';
import type { Orientation } from '../dom/element.js';

/** The props of a bare box that carries a part. */
interface Carrier {
  className: string;
  style: CSSProperties;
}

export const percent = (position: number): string => `${Math.round(position * 1e6) / 1e4}%`;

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

/**
 * The props of a bare box that carries a part along the track. Its geometry stays off the part,
 * whose `style` and classes are the user's.
 */
export function anchor(orientation: Orientation, start: number, end: number = start): Carrier {
  const [before, length] = [percent(start), percent(end - start)];
  // Chromium has a short cut for changes to physical properties. With a width and both insets, the
  // direction chooses which inset counts.
  const style =
    orientation === 'vertical'
      ? { bottom: before, height: length }
      : start
        ? { left: before, right: before, width: length }
        : { width: length };
  return { className: 'detent-slider-anchor', style };
}

/** Which ends of the track an element reaches, for `data-edge`. */
export function edgesOf(isAtStart: boolean, isAtEnd: boolean): string | undefined {
  return isAtStart ? (isAtEnd ? 'start end' : 'start') : isAtEnd ? 'end' : undefined;
}

/** A position as a CSS variable holds it. */
export const fraction = (position: number): string => `${Math.round(position * 1e4) / 1e4}`;

/** The props of a box with no size that carries a part to a point, counted from the bottom left. */
export function pin(x: number, y: number): Carrier {
  return { className: 'detent-slider-pin', style: { left: percent(x), top: percent(1 - y) } };
}

/**
 * Gives a carrier the public variables that its part inherits. On the part itself they would be an
 * inline style, and a browser then works out all of the part's styles anew.
 */
export function withVariables(
  { className, style }: Carrier,
  variables: Record<`--detent-${string}`, string>,
): Carrier {
  return { className, style: { ...style, ...variables } };
}
