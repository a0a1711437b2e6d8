import type { Interval } from '../math/numbers.js';
import { boundariesIn, lengthOfPeriod, type Period } from './boundaries.js';
import { fitLabels, labelSpacing, type Lettering } from './labels.js';
import { countsTime, DAY, lengthOf, UNITS, type DateUnit } from './units.js';

export type TickWeight = 'major' | 'medium' | 'minor';

export interface RulerTick {
  time: number;
  weight: TickWeight;
  label?: string;
}

export interface RulerOptions extends Lettering {
  unit: DateUnit;
  window: Interval;
  /** The length of the window in pixels. */
  length: number;
  /** A `labelSpacing` that is kept between rulers, so that a scroll need not measure again. */
  spacingFor?(period: Period): number;
  weigh?(time: number): TickWeight | undefined;
  /** `null` leaves a tick without a label. */
  rename?(time: number, weight: TickWeight): string | null | undefined;
}

const WEIGHTS: TickWeight[] = ['minor', 'medium', 'major'];
/** The least room between ticks, in pixels. */
const TICK_SPACING = 5;

interface Rung extends Period {
  /** It has no ticks of its own, but keeps labels from being a whole track apart. */
  isForLabels?: boolean;
}

const periods = (unit: Period['unit'], ...counts: number[]) =>
  counts.map((count) => ({ unit, count }));
const clockPeriods = (unit: Period['unit'], labelled: number, ticked: number) => [
  { unit, count: 1 },
  { unit, count: labelled, isForLabels: true },
  { unit, count: ticked },
];

const ONE_DAY: Period = { unit: 'day', count: 1 };
const MONTH: Period = { unit: 'month', count: 1 };

/** Finest first. Any three in a row that have ticks make a ruler. */
const LADDER: Rung[] = /* @__PURE__ */ (() => [
  ...clockPeriods('second', 5, 15),
  ...clockPeriods('minute', 5, 15),
  ...clockPeriods('hour', 3, 6),
  ONE_DAY,
  ...periods('week', 1),
  MONTH,
  ...periods('month', 3),
  ...periods('year', 1, 5, 10, 50, 100, 500, 1000, 5000),
])();

/** Ticks on calendar boundaries, as many as the length allows, with labels that never collide. */
export function createRuler(options: RulerOptions): RulerTick[] {
  const { timeline, locale, window, length, measure, name } = options;
  const { spacingFor = labelSpacing(options) } = options;
  const [start, end] = window;
  if (start >= end) return [];
  const toPixels = (duration: number) => (duration / (end - start)) * length;
  const spacingOf = (period: Period) => toPixels(lengthOfPeriod(period));
  const unitLength = lengthOf(UNITS[options.unit]);
  // A window of about one unit may hold none of its boundaries, so it takes finer ones.
  const finest = end - start >= unitLength * 1.5 ? unitLength : timeline.hasTime ? 0 : DAY;
  const ladder = LADDER.filter(
    (period) => lengthOfPeriod(period) >= finest && spacingOf(period) >= TICK_SPACING,
  );
  const found = new Map<Period, number[]>();
  const timesOf = (period: Period) => {
    if (!found.has(period)) found.set(period, boundariesIn(timeline, period, window, locale));
    return found.get(period)!;
  };

  const ticked = ladder.filter((period) => !period.isForLabels).slice(0, 3);
  const weights = new Map<number, TickWeight>();
  ticked.forEach((period, rank) => {
    for (const time of timesOf(period)) if (time >= start) weights.set(time, WEIGHTS[rank]!);
  });

  const labelled = ladder.find((period) => spacingOf(period) >= spacingFor(period));
  const named = new Set(labelled && timesOf(labelled));
  // A day whose midnight was skipped starts off the beat of the hours.
  if (timeline.isZoned && labelled && countsTime(UNITS[labelled.unit])) {
    for (const time of timesOf(ONE_DAY)) named.add(time);
  }
  // Weeks are the one period whose boundaries miss those of the next.
  const months = new Set(labelled?.unit === 'week' ? timesOf(MONTH) : []);

  const places = [...weights.keys()]
    .sort((a, b) => a - b)
    .map((time) => {
      const isMonth = months.has(time);
      const weight = options.weigh?.(time) ?? (isMonth ? 'major' : weights.get(time)!);
      const isNamed = isMonth || named.has(time);
      const { unit } = isMonth ? MONTH : isNamed ? labelled! : ticked[0]!;
      const given = options.rename?.(time, weight);
      const isOurs = given === undefined;
      return {
        time,
        weight,
        importance: WEIGHTS.indexOf(weight) * 2 + Number(isMonth),
        offset: toPixels(time - start),
        label: isOurs && isNamed ? name(time, unit) : given || undefined,
        inFull: isOurs ? () => name(time, unit, true) : undefined,
      };
    });
  const labels = fitLabels(places, length, measure);
  return places.map((place) => ({
    time: place.time,
    weight: place.weight,
    label: labels.get(place),
  }));
}
