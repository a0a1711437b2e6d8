import {
  isSameDay,
  minDate,
  toCalendar,
  toCalendarDate,
  type DateValue,
} from '@internationalized/date';
import { useContext, useRef, type RefObject } from 'react';
import { RangeCalendarStateContext } from 'react-aria-components/RangeCalendar';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';

export interface TurnToValueProps {
  /** The range that the user chose last, until the calendar has got a new one. */
  chosenRef: RefObject<{ start: DateValue; end: DateValue } | null>;
}

/** Turns a calendar to a range that is set from outside. React Aria does so only as it mounts. */
export function TurnToValue({ chosenRef }: TurnToValueProps): null {
  const state = useContext(RangeCalendarStateContext)!;
  const { value, visibleRange, visibleDuration } = state;
  const dayOf = (date: DateValue) => toCalendar(toCalendarDate(date), visibleRange.start.calendar);
  const days = value ? `${dayOf(value.start)} ${dayOf(value.end)}` : '';
  const daysRef = useRef(days);

  useLayoutEffect(() => {
    if (days === daysRef.current) return;
    daysRef.current = days;
    const chosen = chosenRef.current;
    chosenRef.current = null;
    if (!value || state.anchorDate) return;
    const [start, end] = [dayOf(value.start), dayOf(value.end)];
    // A parent may have fitted one end of the user's choice to its rules.
    if (chosen && (isSameDay(chosen.start, start) || isSameDay(chosen.end, end))) return;
    if (start.compare(visibleRange.start) >= 0 && start.compare(visibleRange.end) <= 0) return;
    // Turning back puts the focused day in the last month, which must not cut off the range.
    const last = minDate(end, start.add({ months: (visibleDuration.months ?? 1) - 1 }))!;
    state.setFocusedDate(last.compare(visibleRange.start) < 0 ? last : start);
  });
  return null;
}
