import { useCallback, useMemo, useState, type RefObject } from 'react';
import { useLength } from '../../dom/useLength.js';
import { lengthOf, UNITS, type DateUnit } from '../../model/calendar/units.js';
import type { Interval } from '../../model/numbers.js';
import { confine } from '../../model/viewport.js';
import { sliderClasses } from '../control/recipe.js';
import type { View } from './context.js';
import type { Calendar } from './useCalendar.js';

/** In pixels. */
const UNIT_WIDTHS: Record<DateUnit, number> = {
  minute: 10,
  hour: 12,
  day: 14,
  week: 24,
  month: 44,
  quarter: 48,
  year: 56,
};

/** The length in pixels that the server, which cannot measure, draws a track for. */
export const ASSUMED_LENGTH = 600;

/** As much of the dates as fits the track, around `start` at first. Or all, if it does not scroll. */
export function useScrollView(
  rootRef: RefObject<Element | null>,
  { isScrollable = false, unitWidth }: { isScrollable?: boolean; unitWidth?: number },
  { bounds: [min, max], unit }: Calendar,
  start: number,
): View {
  const getTrack = useCallback(
    () => rootRef.current?.querySelector(`.${sliderClasses.track}`),
    [rootRef],
  );
  const length = useLength(getTrack, 'horizontal', isScrollable) ?? ASSUMED_LENGTH;
  const [centre, setCentre] = useState(start);
  const show = useCallback(([from, to]: Interval) => setCentre((from + to) / 2), []);
  const half = ((length / (unitWidth ?? UNIT_WIDTHS[unit])) * lengthOf(UNITS[unit])) / 2;
  const [from, to] = isScrollable
    ? confine([centre - half, centre + half], [min, max])
    : [min, max];
  return useMemo(() => ({ window: [from, to], show, length }), [from, to, show, length]);
}
