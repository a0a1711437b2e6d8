import { createCalendar, type CalendarIdentifier, type DateValue } from '@internationalized/date';
import { useMemo } from 'react';
import { useLocale, type Locale } from 'react-aria-components/I18nProvider';
import { useControlled } from '../../interactions/useControlled.js';
import { useEvent } from '../../interactions/useEvent.js';
import { useStable } from '../../interactions/useStable.js';
import { DateFormat } from '../../intl/dateFormat.js';
import { cached } from '../../intl/formatters.js';
import {
  createCalendarAxis,
  skipping,
  type CalendarAxis,
} from '../../model/calendar/calendarAxis.js';
import { Availability, type RangeRules } from '../../model/calendar/constraints.js';
import { kindOf, Timeline } from '../../model/calendar/Timeline.js';
import {
  countsTime,
  isDuration,
  lengthOf,
  UNITS,
  type DateUnit,
} from '../../model/calendar/units.js';
import { invariant } from '../../model/invariant.js';
import { assertDate, datesOf, thumbsOf } from './shape.js';
import type { DateSliderOptions, DateSliderValue, DateThumb } from './types.js';

/** All that a date slider's props say about time. It keeps its identity during a drag. */
export interface Calendar extends RangeRules {
  locale: Locale;
  unit: DateUnit;
  setUnit(unit: DateUnit): void;
  thumbs: readonly DateThumb[];
  axis: CalendarAxis;
  format: DateFormat;
  /** A time as a date of the value's own type, zone and calendar. */
  toDate(time: number): DateValue;
}

const PAGE_STEPS: Record<DateUnit, number> = {
  minute: 15,
  hour: 6,
  day: 7,
  week: 4,
  month: 12,
  quarter: 4,
  year: 10,
};

function checkDurations<T extends DateSliderValue>(component: string, props: DateSliderOptions<T>) {
  for (const prop of ['step', 'pageStep', 'minDuration', 'maxDuration'] as const) {
    const given = props[prop];
    if (given === undefined || (prop === 'step' && typeof given === 'function')) continue;
    invariant(
      isDuration(given) && (prop.endsWith('Duration') || lengthOf(given as object) > 0),
      component,
      `${prop} must be a duration in whole, positive units, such as { days: 7 }.`,
    );
  }
  invariant(
    !props.maxDuration || lengthOf(props.minDuration ?? {}) <= lengthOf(props.maxDuration),
    component,
    'minDuration must not exceed maxDuration.',
  );
}

export function useCalendar<T extends DateSliderValue>(
  component: string,
  props: DateSliderOptions<T>,
  value: DateSliderValue,
): Calendar {
  const { minValue, maxValue, isDateUnavailable } = props;
  assertDate(minValue, component, 'minValue');
  assertDate(maxValue, component, 'maxValue');
  checkDurations(component, props);
  const thumbs = thumbsOf(value);
  const first = datesOf(value, component, props.value ? 'value' : 'defaultValue')[0]!;

  const { locale, direction } = useLocale();
  const [unit, changeUnit] = useControlled(
    props.unit,
    props.defaultUnit ?? 'day',
    props.onUnitChange,
  );
  const setUnit = useEvent(changeUnit);
  invariant(unit in UNITS, component, `unit must be one of ${Object.keys(UNITS).join(', ')}.`);

  const hasOwnStep = typeof props.step === 'object';
  const step = useStable(typeof props.step === 'object' ? props.step : UNITS[unit]);
  const minDuration = useStable(props.minDuration);
  const maxDuration = useStable(props.maxDuration);
  const formatOptions = useStable(props.formatOptions);

  const kind = kindOf(first);
  invariant(
    kind !== 'date' || !(countsTime(step) || countsTime(UNITS[unit])),
    component,
    'a unit or step below a day needs a time. Give value a CalendarDateTime or a ZonedDateTime.',
  );
  const shown = formatOptions?.calendar;
  const timeline = useMemo(() => {
    const { calendar } = cached(Intl.DateTimeFormat, locale, { calendar: shown }).resolvedOptions();
    return new Timeline(kind, createCalendar(calendar as CalendarIdentifier));
  }, [kind, locale, shown]);

  const min = timeline.toTime(minValue);
  const max = timeline.toTime(maxValue);
  invariant(
    min <= max,
    component,
    `minValue (${minValue}) must not be after maxValue (${maxValue}).`,
  );

  const stops = useMemo(
    () => createCalendarAxis(timeline, [min, max], step, hasOwnStep ? 10 : PAGE_STEPS[unit]),
    [timeline, min, max, step, hasOwnStep, unit],
  );

  const { identifier } = first.calendar;
  const toDate = useMemo(() => {
    const own = new Timeline(kind, createCalendar(identifier)).at(0);
    return (time: number) => timeline.like<DateValue>(own, time);
  }, [timeline, kind, identifier]);

  return useMemo(() => {
    const availability =
      isDateUnavailable &&
      new Availability(timeline, step, (time) => isDateUnavailable(toDate(time)));
    return {
      locale: { locale, direction },
      unit,
      setUnit,
      thumbs,
      timeline,
      bounds: [min, max],
      minDuration,
      maxDuration,
      availability,
      axis:
        availability && thumbs.length === 1
          ? skipping(stops, (time) => availability.isUnavailable(time))
          : stops,
      format: new DateFormat(timeline, locale, unit, formatOptions),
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
    stops,
    minDuration,
    maxDuration,
    isDateUnavailable,
    formatOptions,
  ]);
}
