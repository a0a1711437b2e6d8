import { useCallback, useState, type RefCallback } from 'react';
import { rangeCalendarClasses } from './recipe.js';

/**
 * How many of the months asked for to show, and a ref for the calendar. In a popover that is as many
 * as fit side by side: stacked, they would be taller than a phone has room for.
 */
export function useMonthsThatFit(asked: number): [number, RefCallback<HTMLElement>] {
  const [room, setRoom] = useState(Infinity);
  const ref = useCallback((calendar: HTMLElement | null) => {
    if (!calendar?.closest('.detent-popover')) return;
    const months = [...calendar.querySelectorAll<HTMLElement>(`.${rangeCalendarClasses.month}`)];
    const inFirstRow = months.filter(({ offsetTop }) => offsetTop === months[0]!.offsetTop);
    if (inFirstRow.length < months.length) setRoom(inFirstRow.length);
  }, []);
  return [Math.min(asked, room), ref];
}
