import type { DateValue } from '@internationalized/date';
import { useMemo } from 'react';
import { useControlled } from '../../../hooks/useControlled.js';
import { useEvent } from '../../../hooks/useEvent.js';
import type { Interval } from '../../../model/math/numbers.js';
import type { View } from '../context.js';
import type { DateRange } from '../types.js';
import type { Calendar } from '../useCalendar.js';
import { readWindow, roundWindow, type VisibleRangeProps } from '../visibleRange.js';

export function useVisibleRange(props: VisibleRangeProps<DateValue>, calendar: Calendar): View {
  const { bounds, toDate } = calendar;
  const [range, setRange] = useControlled<unknown>(
    props.visibleRange ?? undefined,
    undefined,
    (next) => props.onVisibleRangeChange?.(next as DateRange),
  );
  // Until the window has moved, a default that comes late still shows.
  const [start, end] =
    readWindow(range ?? props.defaultVisibleRange, 'DateRangeSlider', calendar) ?? bounds;

  const show = useEvent((window: Interval) => {
    const [from, to] = roundWindow(window, calendar);
    if (from !== start || to !== end) setRange({ start: toDate(from), end: toDate(to) });
  });
  return useMemo(() => ({ window: [start, end], show }), [start, end, show]);
}
