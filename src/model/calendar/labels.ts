import type { Period } from './boundaries.js';

/** Above, a tick has its own short name. Below, a heading may also say which day and year it is. */
export type Wording = 'tick' | 'heading' | 'full';

/** How the boundaries of a timeline are written, and how wide that is. */
export interface Lettering {
  /** How many pixels a label needs, with the gap after it. */
  measure(label: string): number;
  name(time: number, unit: Period['unit'], wording: Wording): string;
}

/**
 * The pixels that a unit's widest label needs. The samples hold every month and hour, and are fixed,
 * so that scrolling never changes which period is labelled.
 */
export function widestLabel(
  { measure, name }: Lettering,
  unit: Period['unit'],
  wording: Wording,
): number {
  const widths = Array.from({ length: 24 }, (_, hour) => {
    const time = Date.UTC(2000, hour >> 1, hour % 2 ? 28 : 14, hour, 48, 48);
    return measure(name(time, unit, wording));
  });
  return Math.max(...widths);
}

/** A tick that could have a label. */
export interface Place {
  /** In pixels from the start of the row. */
  offset: number;
  /** Of two labels that collide, the more important stays, or else the earlier. */
  importance: number;
  label?: string;
}

/** The places whose labels a row has room for. */
export function fitLabels(
  places: readonly Place[],
  length: number,
  measure: Lettering['measure'],
): Set<Place> {
  const endOf = ({ offset, label }: Place) => offset + measure(label!);
  const kept: Place[] = [];
  for (const place of places
    .filter(({ label }) => label)
    .sort((a, b) => b.importance - a.importance)) {
    const isInTheWay = (other: Place) => place.offset < endOf(other) && other.offset < endOf(place);
    if (endOf(place) <= length && !kept.some(isInTheWay)) kept.push(place);
  }
  return new Set(kept);
}
