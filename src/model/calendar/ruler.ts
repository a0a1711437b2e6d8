import type { Interval } from '../math/numbers.js';
import { boundariesIn, lengthOfPeriod, type Period } from './boundaries.js';
import { fitLabels, widestLabel, type Lettering } from './labels.js';
import type { Timeline } from './Timeline.js';
import { DAY, lengthOf, UNITS, type DateUnit } from './units.js';

export type TickWeight = 'major' | 'medium' | 'minor';

export interface RulerTick {
  time: number;
  weight: TickWeight;
  label?: string;
}

export interface Ruler {
  /** The upper row. */
  ticks: RulerTick[];
  /** The lower row: where each larger unit starts, which for the first may be before the window. */
  headings: RulerTick[];
}

export interface RulerOptions extends Lettering {
  timeline: Timeline;
  locale: string;
  unit: DateUnit;
  window: Interval;
  /** The length of the window in pixels. */
  length: number;
  weigh?(time: number): TickWeight | undefined;
  /** `null` leaves a tick without a label. */
  rename?(time: number, weight: TickWeight): string | null | undefined;
}

const WEIGHTS: TickWeight[] = ['minor', 'medium', 'major'];
/** The least room between ticks, in pixels. */
const TICK_SPACING = 5;
/** The length of February as a share of the usual month's. Clock changes shorten a day by less. */
const SHORTEST = 0.91;

interface Rung extends Period {
  /** It sets no weight of tick, but keeps labels from being a whole track apart. */
  isForLabels?: boolean;
}

const rungs = (unit: Period['unit'], ticked: number[], labelled: number[] = []): Rung[] =>
  [...ticked, ...labelled]
    .sort((a, b) => a - b)
    .map((count) => ({ unit, count, isForLabels: labelled.includes(count) }));

/** Finest first. Any three in a row that have ticks make a ruler. */
const LADDER: Rung[] = /* @__PURE__ */ (() => [
  ...rungs('second', [1, 15], [5, 30]),
  ...rungs('minute', [1, 15], [2, 5, 30]),
  ...rungs('hour', [1, 6], [3, 12]),
  ...rungs('day', [1]),
  ...rungs('week', [1]),
  ...rungs('month', [1, 3]),
  ...rungs('year', [1, 5, 10, 50, 100, 500, 1000, 5000], [2, 20, 200, 2000]),
])();

/** The unit that heads a row of labels. */
const HEADINGS: Partial<Record<Period['unit'], Period['unit']>> = {
  second: 'minute',
  minute: 'day',
  hour: 'day',
  day: 'month',
  week: 'month',
  month: 'year',
};

/** The periods that have ticks, finest first, and the one that has labels. */
function choosePeriods(options: RulerOptions) {
  const { timeline, length } = options;
  const span = options.window[1] - options.window[0];
  const spacingOf = (period: Period) => (lengthOfPeriod(period) / span) * length;
  const unitLength = lengthOf(UNITS[options.unit]);
  // A window of about one unit may hold none of its boundaries, so it takes finer ones.
  const finest = span >= unitLength * 1.5 ? unitLength : timeline.hasTime ? 0 : DAY;
  const ladder = LADDER.filter(
    (period) => lengthOfPeriod(period) >= finest && spacingOf(period) >= TICK_SPACING,
  );
  const labelled = ladder.find((period) => {
    const unit = HEADINGS[period.unit];
    return (
      spacingOf(period) * SHORTEST >= widestLabel(options, period.unit, 'tick') &&
      (!unit || spacingOf({ unit, count: 1 }) * SHORTEST >= widestLabel(options, unit, 'full'))
    );
  });
  // Weeks miss the boundaries of months, so a row has either the ones or the others.
  const hasMonths = !labelled || lengthOfPeriod(labelled) > lengthOf(UNITS.week);
  const ticked = ladder.filter(
    (period) => !period.isForLabels && hasMonths === lengthOfPeriod(period) > lengthOf(UNITS.week),
  );
  return { ticked: ticked.slice(0, 3), labelled };
}

/** Two rows on calendar boundaries: as many ticks and labels as fit, over the larger unit's. */
export function createRuler(options: RulerOptions): Ruler {
  const { timeline, locale, window, length, measure, name, weigh, rename } = options;
  const [start, end] = window;
  if (start >= end) return { ticks: [], headings: [] };
  const offsetOf = (time: number) => (Math.max(time - start, 0) / (end - start)) * length;
  const timesOf = (period?: Period) =>
    period ? boundariesIn(timeline, period, window, locale) : [];
  const { ticked, labelled } = choosePeriods(options);

  const named = new Set(timesOf(labelled));
  const weights = new Map<number, TickWeight>([...named].map((time) => [time, 'minor']));
  ticked.forEach((period, rank) => {
    for (const time of timesOf(period)) weights.set(time, WEIGHTS[rank]!);
  });
  const unit = labelled && HEADINGS[labelled.unit];
  const starts = timesOf(unit && { unit, count: 1 });
  // A row of days or weeks has no tick for a month, so the app's name for one goes below.
  const isNamedBelow = unit === 'month';

  const places = [...weights.keys()]
    .filter((time) => time >= start)
    .sort((a, b) => a - b)
    .map((time) => {
      const weight = weigh?.(time) ?? weights.get(time)!;
      const given = rename?.(time, weight);
      const isOurs = given === undefined || (given && isNamedBelow && starts.includes(time));
      const label = isOurs ? named.has(time) && name(time, labelled!.unit, 'tick') : given;
      const importance = WEIGHTS.indexOf(weight) + (isOurs ? 0 : WEIGHTS.length);
      return { time, weight, importance, offset: offsetOf(time), label: label || undefined };
    });
  const kept = fitLabels(places, length, measure);

  // The first heading with room for it is in full, so that the ruler says where it is.
  let hasFull = false;
  const headings = starts.map((time, index): RulerTick => {
    const room = offsetOf(starts[index + 1] ?? end) - offsetOf(time);
    const given = rename?.(time, 'major');
    const [full, short] = [name(time, unit!, 'full'), name(time, unit!, 'heading')];
    const isOurs = given === undefined || (given && !isNamedBelow);
    // Where a minute in full is too long, its day says more than its time.
    const inFull = hasFull ? [] : [full, name(time, unit === 'minute' ? 'day' : unit!, 'full')];
    const choices = isOurs ? [...inFull, short] : [given];
    const label = choices.find((text) => text && measure(text) <= room) ?? undefined;
    hasFull ||= inFull.includes(label!);
    return { time, weight: 'major', label };
  });

  const ticks = places.map((place) => ({
    time: place.time,
    weight: place.weight,
    label: kept.has(place) ? place.label : undefined,
  }));
  return { ticks, headings };
}
