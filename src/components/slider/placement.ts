import type { CSSProperties } from 'react';
import type { Orientation } from '../../interactions/geometry.js';

const percent = (fraction: number) => `${+(fraction * 100).toFixed(4)}%`;

/** Stretches an element between two positions. Logical insets mirror with no help from script. */
export function stretch(orientation: Orientation, start: number, end: number): CSSProperties {
  return orientation === 'vertical'
    ? { insetBlock: `${percent(1 - end)} ${percent(start)}` }
    : { insetInline: `${percent(start)} ${percent(1 - end)}` };
}

/**
 * Centres an element with auto margins on a position, by giving it ample and equal room on both
 * sides. Unlike a translation, this holds in either direction and for any size.
 */
export function centre(orientation: Orientation, position: number): CSSProperties {
  return stretch(orientation, position - 5, position + 5);
}

/** Which ends of the track an element reaches, or comes within `margin` of, for `data-edge`. */
export function edgesOf(start: number, end: number, margin = 0): string | undefined {
  return (
    [start <= margin && 'start', end >= 1 - margin && 'end'].filter(Boolean).join(' ') || undefined
  );
}
