import type { Interval } from '../math/numbers.js';
import { boundariesIn, lengthOfPeriod, type Period } from './boundaries.js';
import type { Timeline } from './Timeline.js';

/** How the boundaries of a timeline are written, and how wide that is. */
export interface Lettering {
  timeline: Timeline;
  locale: string;
  /** How many pixels a label needs. */
  measure(label: string): number;
  /** The label for a boundary of `unit`. In full, it also says which day and year that is in. */
  name(time: number, unit: Period['unit'], isFull?: boolean): string;
}

/** The pixels that a row needs between its labels on average, beyond what each needs. */
const BREATH = 5;
const SAMPLE_COUNT = 24;
const SAMPLES_START = /* @__PURE__ */ Date.UTC(2000, 0, 1);

/**
 * Boundaries with every name that a period has, each with its length as a share of the usual one.
 * They are fixed, so that scrolling never changes which period is labelled.
 */
function samplesOf(period: Period, { timeline, locale }: Lettering) {
  if (period.unit !== 'month') {
    return Array.from({ length: SAMPLE_COUNT }, (_, index) => {
      const time = Date.UTC(2000, index >> 1, index % 2 ? 28 : 14, index, 48, 48);
      // Among hours, midnight has the name of its day.
      const isMidnight = period.unit === 'hour' && !timeline.at(time).hour;
      return { time: isMidnight ? timeline.startOfDay(time) : time, share: 1 };
    });
  }
  const usual = lengthOfPeriod(period);
  const window: Interval = [SAMPLES_START, SAMPLES_START + SAMPLE_COUNT * usual];
  const times = boundariesIn(timeline, period, window, locale);
  return (
    times
      .slice(1)
      .map((next, index) => ({ time: times[index]!, share: (next - times[index]!) / usual }))
      // A thirteenth month is too short for a label of its own.
      .filter(({ share }) => share > 0.5)
  );
}

/** Returns how many pixels apart a period's boundaries must be for every one to have its label. */
export function labelSpacing(lettering: Lettering): (period: Period) => number {
  const known = new Map<Period, number>();
  return (period) => {
    if (!known.has(period)) {
      const needs = samplesOf(period, lettering).map(
        ({ time, share }) => lettering.measure(lettering.name(time, period.unit)) / share,
      );
      const mean = needs.reduce((sum, need) => sum + need) / needs.length;
      known.set(period, Math.max(mean + BREATH, ...needs));
    }
    return known.get(period)!;
  };
}

/** A tick that could have a label. */
export interface Place {
  /** In pixels from the start of the row. */
  offset: number;
  /** Of two labels that collide, the more important stays, or else the earlier. */
  importance: number;
  label?: string;
  /** Its label in full, unless the app has chosen its label. */
  inFull?(): string;
}

/**
 * The labels that a row has room for. One of them is in full, so that the row says where it is:
 * if it can be, the first ordinary one, which leaves the landmarks short.
 */
export function fitLabels<P extends Place>(
  places: readonly P[],
  length: number,
  measure: Lettering['measure'],
): Map<P, string> {
  const kept = new Map<P, { label: string; end: number }>();
  const inTheWay = (place: P, end: number) =>
    [...kept]
      .filter(([other, box]) => other !== place && place.offset < box.end && other.offset < end)
      .map(([other]) => other);
  const put = (place: P, label: string | undefined, mayPush = false) => {
    if (!label) return false;
    const end = place.offset + measure(label);
    const others = inTheWay(place, end);
    const isRefused = (other: P) => !mayPush || !other.inFull;
    if (end > length || others.some(isRefused)) return false;
    for (const other of others) kept.delete(other);
    kept.set(place, { label, end });
    return true;
  };

  const ranked = [...places].sort((a, b) => b.importance - a.importance);
  for (const place of ranked) put(place, place.label);
  const labelled = [...kept.keys()];
  const isSaid =
    labelled.some((place) => place.inFull?.() === place.label) ||
    [...labelled]
      .sort((a, b) => a.importance - b.importance)
      .some((place) => put(place, place.inFull?.()));
  // Knowing where the row is matters more than any one label in it.
  if (!isSaid) [...labelled, ...places].some((place) => put(place, place.inFull?.(), true));
  return new Map([...kept].map(([place, { label }]) => [place, label]));
}
