import type { Interval } from '../numbers.js';
import { boundariesIn, lengthOfPeriod, type Period } from './boundaries.js';
import type { Timeline } from './Timeline.js';
import { lengthOf, UNITS, type DateUnit } from './units.js';

export type TickWeight = 'major' | 'medium' | 'minor';

export interface RulerTick {
  time: number;
  weight: TickWeight;
  label?: string;
}

export interface RulerOptions {
  timeline: Timeline;
  locale: string;
  unit: DateUnit;
  window: Interval;
  /** The length of the window in pixels. */
  length: number;
  /** How many pixels a label needs. */
  measure(label: string): number;
  /** The label for a boundary of `unit`. */
  name(time: number, unit: Period['unit']): string;
  weigh?(time: number): TickWeight | undefined;
  /** `null` leaves a tick without a label. */
  rename?(time: number, weight: TickWeight): string | null | undefined;
}

const WEIGHTS: TickWeight[] = ['minor', 'medium', 'major'];
/** The least room between ticks, in pixels. */
const TICK_SPACING = 5;

const periods = (unit: Period['unit'], ...counts: number[]) =>
  counts.map((count) => ({ unit, count }));

/** Finest first. Any three in a row make a ruler. */
const LADDER: Period[] = /* @__PURE__ */ (() => [
  ...periods('minute', 1, 15),
  ...periods('hour', 1, 6),
  ...periods('day', 1),
  ...periods('week', 1),
  ...periods('month', 1, 3),
  ...periods('year', 1, 5, 10, 50, 100, 500, 1000, 5000),
])();

/** Drops each label that would run into a heavier or an earlier one, or off the end. */
function thinLabels(ticks: RulerTick[], { window: [start, end], length, measure }: RulerOptions) {
  const taken: Interval[] = [];
  for (const weight of [...WEIGHTS].reverse()) {
    for (const tick of ticks) {
      if (tick.weight !== weight || !tick.label) continue;
      const from = ((tick.time - start) / (end - start)) * length;
      const to = from + measure(tick.label);
      if (to > length || taken.some(([a, b]) => from < b && a < to)) tick.label = undefined;
      else taken.push([from, to]);
    }
  }
}

/** Ticks on calendar boundaries, as many as the length allows, with labels that never collide. */
export function createRuler(options: RulerOptions): RulerTick[] {
  const { timeline, locale, window, length, measure, name } = options;
  const [start, end] = window;
  if (start >= end) return [];
  const spacingOf = (period: Period) => (lengthOfPeriod(period) / (end - start)) * length;
  const ladder = LADDER.filter(
    (period) =>
      lengthOfPeriod(period) >= lengthOf(UNITS[options.unit]) && spacingOf(period) >= TICK_SPACING,
  );
  const found = new Map<Period, number[]>();
  const timesOf = (period: Period) => {
    if (!found.has(period)) found.set(period, boundariesIn(timeline, period, window, locale));
    return found.get(period)!;
  };

  const weights = new Map<number, TickWeight>();
  ladder.slice(0, 3).forEach((period, rank) => {
    for (const time of timesOf(period)) if (time >= start) weights.set(time, WEIGHTS[rank]!);
  });

  // Judged on fixed dates, so that scrolling never changes the choice.
  const labelled = ladder.find((period) =>
    [0, 4, 8].every(
      (month) => spacingOf(period) >= measure(name(Date.UTC(2000, month, 28, 22), period.unit)),
    ),
  );
  const named = new Set(labelled && timesOf(labelled));

  const ticks = [...weights.keys()]
    .sort((a, b) => a - b)
    .map((time) => {
      const weight = options.weigh?.(time) ?? weights.get(time)!;
      const given = options.rename?.(time, weight);
      const label = given === undefined && named.has(time) ? name(time, labelled!.unit) : given;
      return { time, weight, label: label || undefined };
    });
  thinLabels(ticks, options);
  return ticks;
}
