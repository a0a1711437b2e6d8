import type { DateTimeDuration } from '@internationalized/date';
import { useMemo } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useStable } from '../../hooks/useStable.js';
import { DateFormat } from '../../intl/dateFormat.js';
import {
  createCalendarAxis,
  skipping,
  type CalendarAxis,
} from '../../model/calendar/calendarAxis.js';
import type { RangeRules } from '../../model/calendar/constraints.js';
import { countsTime, UNITS, type DateUnit } from '../../model/calendar/units.js';
import { warn } from '../../model/props/warn.js';
import type { ReadProps } from './readProps.js';
import type { DateThumb } from './types.js';
import { useAvailability, type HeldAvailability } from './useAvailability.js';
import { useGrid, type Grid } from './useGrid.js';
import { useTimeline, type TimelineParts } from './useTimeline.js';

/** All that a date slider's props say about time. It keeps its identity during a drag. */
export interface Calendar extends RangeRules, Grid, HeldAvailability, Omit<TimelineParts, 'shown'> {
  locale: Locale;
  unit: DateUnit;
  setUnit(unit: DateUnit): void;
  step: DateTimeDuration;
  axis: CalendarAxis;
  format: DateFormat;
}

const PAGE_STEPS: Record<DateUnit, number> = {
  second: 15,
  minute: 15,
  hour: 6,
  day: 7,
  week: 4,
  month: 12,
  quarter: 4,
  year: 10,
};

/** The unit and the step. Dates without a time have none below a day. */
function usePace(props: ReadProps, { timeline, isBlank }: TimelineParts) {
  const [asked, setUnit] = useControlled(
    props.unit,
    props.defaultUnit ?? 'day',
    props.onUnitChange,
  );
  const fits = (duration: DateTimeDuration) => {
    if (timeline.hasTime || isBlank || !countsTime(duration)) return true;
    warn(
      props.component,
      'a unit or step below a day needs a time. Give value a CalendarDateTime or a ZonedDateTime.',
    );
    return false;
  };
  const unit = fits(UNITS[asked]) ? asked : 'day';
  const own = typeof props.step === 'object' && fits(props.step) ? props.step : undefined;
  return {
    unit,
    setUnit: useEvent(setUnit),
    step: useStable(own ?? UNITS[unit]),
    pageSteps: own ? 10 : PAGE_STEPS[unit],
  };
}

export function useCalendar(
  props: ReadProps,
  { locale, direction }: Locale,
  usualThumbs?: readonly DateThumb[],
): Calendar {
  const parts = useTimeline(props, locale, usualThumbs);
  const { timeline, thumbs, isBlank, toDate } = parts;
  const [min, max] = parts.bounds;
  const { unit, setUnit, step, pageSteps } = usePace(props, parts);
  const { origin, isLive, slack } = useGrid(parts.bounds, step, !!props.minValue);
  const minDuration = useStable(props.minDuration);
  const maxDuration = useStable(props.maxDuration);
  const formatOptions = useStable({ ...props.formatOptions, calendar: parts.shown });

  const stops = useMemo(
    () => createCalendarAxis(timeline, [min, max], step, pageSteps, origin),
    [timeline, min, max, step, pageSteps, origin],
  );

  // Stops that are seconds apart must not read the same.
  const written = (step.seconds ?? 0) % 60 ? 'second' : unit;
  const format = useMemo(
    () => new DateFormat(timeline, locale, written, formatOptions),
    [timeline, locale, written, formatOptions],
  );
  const { availability, holdAvailability } = useAvailability(props.isDateUnavailable, parts, step);

  return useMemo(() => {
    return {
      locale: { locale, direction },
      unit,
      setUnit,
      step,
      origin,
      isLive,
      slack,
      isBlank,
      thumbs,
      timeline,
      bounds: [min, max],
      minDuration,
      maxDuration,
      availability,
      holdAvailability,
      axis:
        availability && thumbs.length === 1
          ? skipping(stops, (time) => availability.isUnavailable(time))
          : stops,
      format,
      toDate,
    };
  }, [
    locale,
    direction,
    unit,
    setUnit,
    thumbs,
    timeline,
    toDate,
    min,
    max,
    step,
    origin,
    isLive,
    slack,
    isBlank,
    stops,
    minDuration,
    maxDuration,
    availability,
    holdAvailability,
    format,
  ]);
}
