import type { DateValue } from '@internationalized/date';
import { readRange } from '../../model/calendar/shape.js';
import { DAY, MINUTE, SECOND } from '../../model/calendar/units.js';
import { confine } from '../../model/layout/viewport.js';
import { ascending, type Interval } from '../../model/math/numbers.js';
import type { DateRange, LooseDates } from './types.js';
import type { Calendar } from './useCalendar.js';

export interface VisibleRangeProps<D extends DateValue> {
  /** The dates that the track shows (controlled). */
  visibleRange?: LooseDates<DateRange<D>>;
  /**
   * The dates that the track shows at first (uncontrolled).
   * @default all from minValue to maxValue, or as many as fit a track that scrolls
   */
  defaultVisibleRange?: LooseDates<DateRange<D>>;
  /** Called when the track moves on to other dates. */
  onVisibleRangeChange?: (range: DateRange<D>) => void;
}

/** The milliseconds that the ends of a window are rounded to. */
export function grainOf({ timeline, format }: Calendar): number {
  if (!timeline.hasTime) return DAY;
  return format.unit === 'second' ? SECOND : MINUTE;
}

/** The window for a loose range, within the bounds, unless it has no dates or no length. */
export function readWindow(
  given: unknown,
  component: string,
  { timeline, bounds }: Calendar,
): Interval | undefined {
  const { start, end } = readRange(given, component, 'visibleRange');
  const [first, last] = [start, end]
    .map((date, side) => (date ? timeline.toTime(date) : bounds[side]!))
    .sort(ascending) as [number, number];
  return (start || end) && first < last ? confine([first, last], bounds) : undefined;
}

/** A window as a parent hears of it. Its length is rounded, so that it holds while it moves. */
export function roundWindow([from, to]: Interval, calendar: Calendar): Interval {
  const grain = grainOf(calendar);
  const round = (time: number) => Math.round(time / grain) * grain;
  return confine([round(from), round(from) + (round(to - from) || grain)], calendar.bounds);
}
