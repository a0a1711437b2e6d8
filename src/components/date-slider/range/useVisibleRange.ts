import type { DateValue } from '@internationalized/date';
import { useMemo } from 'react';
import { useControlled } from '../../../hooks/useControlled.js';
import { useEvent } from '../../../hooks/useEvent.js';
import { readRange } from '../../../model/calendar/shape.js';
import { DAY, MINUTE, SECOND } from '../../../model/calendar/units.js';
import { ascending, type Interval } from '../../../model/math/numbers.js';
import { confine } from '../../../model/layout/viewport.js';
import type { View } from '../context.js';
import type { DateRange, LooseDates } from '../types.js';
import type { Calendar } from '../useCalendar.js';

export interface VisibleRangeProps<D extends DateValue> {
  /** The dates that the track shows (controlled). */
  visibleRange?: LooseDates<DateRange<D>>;
  /**
   * The dates that the track shows at first (uncontrolled).
   * @default all from minValue to maxValue
   */
  defaultVisibleRange?: LooseDates<DateRange<D>>;
  onVisibleRangeChange?: (range: DateRange<D>) => void;
}

/** The milliseconds that the ends of a window are rounded to. */
export function grainOf({ timeline, format }: Calendar): number {
  if (!timeline.hasTime) return DAY;
  return format.unit === 'second' ? SECOND : MINUTE;
}

export function useVisibleRange(props: VisibleRangeProps<DateValue>, calendar: Calendar): View {
  const { timeline, bounds, toDate } = calendar;
  const [range, setRange] = useControlled<unknown>(
    props.visibleRange ?? undefined,
    undefined,
    (next) => props.onVisibleRangeChange?.(next as DateRange),
  );
  // Until the window has moved, a default that comes late still shows.
  const dates = readRange(range ?? props.defaultVisibleRange, 'DateRangeSlider', 'visibleRange');
  const [first, last] = [dates.start, dates.end]
    .map((date, side) => (date ? timeline.toTime(date) : bounds[side]!))
    .sort(ascending);
  const [start, end] = first! < last! ? confine([first!, last!], bounds) : bounds;

  const show = useEvent(([from, to]: Interval) => {
    const grain = grainOf(calendar);
    const round = (time: number) => Math.round(time / grain) * grain;
    const next = confine([round(from), round(from) + round(to - from)], bounds);
    if (next[0] !== start || next[1] !== end)
      setRange({ start: toDate(next[0]), end: toDate(next[1]) });
  });
  return useMemo(() => ({ window: [start, end], show }), [start, end, show]);
}
