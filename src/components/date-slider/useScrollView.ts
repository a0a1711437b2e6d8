import { useCallback, useMemo, useState, type RefObject } from 'react';
import { useLength } from '../../dom/useLength.js';
import { useEvent } from '../../hooks/useEvent.js';
import { lengthOf, UNITS, type DateUnit } from '../../model/calendar/units.js';
import type { Interval } from '../../model/math/numbers.js';
import { confine } from '../../model/layout/viewport.js';
import { sliderClasses } from '../../control/recipe.js';
import type { View } from './context.js';
import type { Calendar } from './useCalendar.js';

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

interface ScrollOptions {
  isScrollable?: boolean;
  allowsZoom?: boolean;
  unitWidth?: number;
}

/** As much of the dates as fits the track, around `start` at first. Or all, if it does not scroll. */
export function useScrollView(
  rootRef: RefObject<Element | null>,
  { isScrollable = false, allowsZoom = false, unitWidth }: ScrollOptions,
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

  // Scales are in milliseconds a pixel. A new unit or width starts again from its own.
  const usual = lengthOf(UNITS[unit]) / (unitWidth ?? UNIT_WIDTHS[unit]);
  const closest = Math.min(lengthOf(UNITS[unit]) / WIDEST_UNIT, usual);
  const [zoomed, setZoomed] = useState<{ scale: number; usual: number }>();
  if (zoomed && zoomed.usual !== usual) setZoomed(undefined);
  const scale = zoomed?.scale ?? usual;

  // In whole milliseconds, a window at a bound ends exactly on it.
  const [middle, half] = [Math.round(centre), Math.ceil((length * scale) / 2)];
  const [from, to] = isScrollable
    ? confine([middle - half, middle + half], [min, max])
    : [min, max];
  const isWhole = to - from >= max - min;
  const canZoomIn = Math.min(scale, (max - min) / length) > closest;

  const by = useEvent((factor: number, position: number, target: number = position) => {
    const next = Math.max((isWhole ? (to - from) / length : scale) / factor, closest);
    const span = next * length;
    // Once it shows everything it goes on doing so, however the track or the bounds change.
    setZoomed({ scale: span >= max - min ? Infinity : next, usual });
    setCentre(from + (to - from) * position + span * (0.5 - target));
  });
  const zoom = useMemo(
    () => (isScrollable && allowsZoom ? { by, canZoomIn, canZoomOut: !isWhole } : undefined),
    [isScrollable, allowsZoom, by, canZoomIn, isWhole],
  );
  return useMemo(
    () => ({ window: [from, to], show, length, zoom }),
    [from, to, show, length, zoom],
  );
}
