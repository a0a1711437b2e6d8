import type { DateValue } from '@internationalized/date';
import { useCallback, useMemo, useState, type RefObject } from 'react';
import { sliderClasses } from '../../control/recipe.js';
import { useLength } from '../../dom/useLength.js';
import { useEvent } from '../../hooks/useEvent.js';
import { lengthOf, UNITS, type DateUnit } from '../../model/calendar/units.js';
import { around, confine } from '../../model/layout/viewport.js';
import { isSameList, type Interval } from '../../model/math/numbers.js';
import type { View } from './context.js';
import type { Calendar } from './useCalendar.js';
import { readWindow, roundWindow, type VisibleRangeProps } from './visibleRange.js';

/** In pixels. */
const UNIT_WIDTHS: Record<DateUnit, number> = {
  second: 10,
  minute: 10,
  hour: 12,
  day: 14,
  week: 24,
  month: 44,
  quarter: 48,
  year: 56,
};

/** The pixels for one unit at the closest zoom, which is room for each to have its label. */
const WIDEST_UNIT = 112;

/** The length in pixels that the server, which cannot measure, draws a track for. */
export const ASSUMED_LENGTH = 600;

interface ScrollOptions extends VisibleRangeProps<DateValue> {
  isScrollable?: boolean;
  allowsZoom?: boolean;
  unitWidth?: number;
}

/**
 * The window behind each range that has been reported. A scroll stops between two dates, and a
 * timeline that is handed the range must stop at the same pixel.
 */
const exactWindows = new WeakMap<object, Interval>();

export function exactWindowOf({
  visibleRange,
}: VisibleRangeProps<DateValue>): Interval | undefined {
  return visibleRange ? exactWindows.get(visibleRange) : undefined;
}

export interface ScrollView extends View {
  /** The dates that the parent asks for, as a key. */
  asked?: string;
  /** The last window asked for. Each is news to the scroller, which goes back if it is refused. */
  moved?: Interval;
}

/** The given dates, or as many around `start` as fit the track. Or all, if it does not scroll. */
export function useScrollView(
  rootRef: RefObject<Element | null>,
  { isScrollable = false, allowsZoom = false, unitWidth, ...props }: ScrollOptions,
  calendar: Calendar,
  start: number,
): ScrollView {
  const { bounds, unit, toDate } = calendar;
  const [min, max] = bounds;
  const getTrack = useCallback(
    () => rootRef.current?.querySelector(`.${sliderClasses.track}`),
    [rootRef],
  );
  const length = useLength(getTrack, 'horizontal', isScrollable) ?? ASSUMED_LENGTH;
  const [firstCentre] = useState(start);
  const [moved, setMoved] = useState<Interval>();

  // Until the window has moved, a default that comes late still shows.
  const range = props.visibleRange ?? (moved ? undefined : props.defaultVisibleRange);
  const rounded = readWindow(range, 'DateSlider', calendar);
  const exact = (range && exactWindows.get(range)) ?? moved;
  const isExact = rounded && exact && isSameList(roundWindow(exact, calendar), rounded);
  const given = isExact ? exact : rounded;
  const asked = range ? `${range.start} ${range.end}` : undefined;

  // Scales are in milliseconds a pixel. A new unit or width starts again from its own.
  const usual = lengthOf(UNITS[unit]) / (unitWidth ?? UNIT_WIDTHS[unit]);
  const [zoomed, setZoomed] = useState<{ scale: number; usual: number }>();
  if (zoomed && zoomed.usual !== usual) setZoomed(undefined);
  const scale = given ? (given[1] - given[0]) / length : (zoomed?.scale ?? usual);
  const closest = Math.min(lengthOf(UNITS[unit]) / WIDEST_UNIT, usual, scale);

  const own = around(moved ? (moved[0] + moved[1]) / 2 : firstCentre, length * scale);
  const [from, to] = isScrollable ? confine(given ?? own, bounds) : bounds;
  const isWhole = to - from >= max - min;
  const canZoomIn = Math.min(scale, (max - min) / length) > closest;

  const show = useEvent(([first, last]: Interval) => {
    const next = around((first + last) / 2, last - first);
    setMoved(next);
    const [before, after] = [[from, to] as Interval, confine(next, bounds)];
    const [start, end] = roundWindow(after, calendar);
    const isNews = props.visibleRange
      ? !isSameList(after, before)
      : !isSameList([start, end], roundWindow(before, calendar));
    if (given) setZoomed({ scale, usual });
    if (!isScrollable || !isNews) return;
    const reported = { start: toDate(start), end: toDate(end) };
    exactWindows.set(reported, after);
    props.onVisibleRangeChange?.(reported);
  });

  const by = useEvent((factor: number, position: number, target: number = position) => {
    const next = Math.max((isWhole ? (to - from) / length : scale) / factor, closest);
    const span = next * length;
    const first = from + (to - from) * position - span * target;
    show([first, first + span]);
    // Once it shows everything it goes on doing so, however the track or the bounds change.
    setZoomed({ scale: span >= max - min ? Infinity : next, usual });
  });
  const zoom = useMemo(
    () => (isScrollable && allowsZoom ? { by, canZoomIn, canZoomOut: !isWhole } : undefined),
    [isScrollable, allowsZoom, by, canZoomIn, isWhole],
  );
  return useMemo(
    () => ({ window: [from, to], show, length, zoom, asked, moved }),
    [from, to, show, length, zoom, asked, moved],
  );
}
