import {
  CalendarDate,
  createCalendar,
  type CalendarIdentifier,
  type DateValue,
} from '@internationalized/date';
import { useMemo, useState } from 'react';
import { cached } from '../../intl/formatters.js';
import { countingCalendar, reachesBack } from '../../model/calendar/calendars.js';
import { datesIn, POINT, type DateThumb } from '../../model/calendar/shape.js';
import { kindOf, Timeline, type DateKind } from '../../model/calendar/Timeline.js';
import type { Interval } from '../../model/math/numbers.js';
import type { ReadProps } from './readProps.js';

export interface TimelineParts {
  timeline: Timeline;
  /** The name of the calendar that is displayed. */
  shown: string;
  thumbs: readonly DateThumb[];
  bounds: Interval;
  /** Whether there is no date at all yet, so that the bounds are made up and must not show. */
  isBlank: boolean;
  /** A time as a date of the value's own type, zone and calendar. */
  toDate(time: number): DateValue;
}

/** The shape and the type of the value, which outlast it while it is cleared. */
function useLastShape({ value, defaultValue }: ReadProps) {
  const thumbs = value?.thumbs ?? defaultValue?.thumbs;
  const model = datesIn(value)[0] ?? datesIn(defaultValue)[0];
  const [last, setLast] = useState({ thumbs, model });
  const current = { thumbs: thumbs ?? last.thumbs, model: model ?? last.model };
  const typeOf = (date?: DateValue) => date && kindOf(date) + date.calendar.identifier;
  if (current.thumbs !== last.thumbs || typeOf(current.model) !== typeOf(last.model)) {
    setLast(current);
  }
  return current;
}

/** Converts between times and dates of one type, whatever calendar is displayed. */
function useOwnType(kind: DateKind, identifier: CalendarIdentifier) {
  return useMemo(() => {
    const own = new Timeline(kind, createCalendar(identifier));
    const sample = own.at(0);
    return { own, toDate: (time: number) => own.like<DateValue>(sample, time) };
  }, [kind, identifier]);
}

export function useTimeline(
  props: ReadProps,
  locale: string,
  usualThumbs: readonly DateThumb[] = POINT,
): TimelineParts {
  const { minValue, maxValue, value, defaultValue } = props;
  const last = useLastShape(props);
  // While a bound is missing, the track spans whatever dates there are.
  const known =
    minValue && maxValue
      ? [minValue, maxValue]
      : [...datesIn({ start: minValue, end: maxValue }), ...datesIn(value ?? defaultValue)];
  const model = last.model ?? known[0] ?? new CalendarDate(2000, 1, 1);
  const kind = kindOf(model);
  const { own, toDate } = useOwnType(kind, model.calendar.identifier);
  const times = (known.length ? known : [model]).map((date) => own.toTime(date));
  const [min, max] = [Math.min(...times), Math.max(...times)];

  const asked = props.formatOptions?.calendar;
  const shown = useMemo(() => {
    const { calendar } = cached(Intl.DateTimeFormat, locale, { calendar: asked }).resolvedOptions();
    return reachesBack(calendar, min) ? calendar : 'gregory';
  }, [locale, asked, min]);
  const timeline = useMemo(() => new Timeline(kind, countingCalendar(shown)), [kind, shown]);

  const thumbs = last.thumbs ?? usualThumbs;
  return { timeline, shown, thumbs, bounds: [min, max], isBlank: !known.length, toDate };
}
