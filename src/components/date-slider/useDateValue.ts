import { useMemo, useState } from 'react';
import { firstRange } from '../../model/calendar/constraints.js';
import { datesIn, type Dates } from '../../model/calendar/shape.js';
import { ascending, clamp } from '../../model/math/numbers.js';
import type { Values } from '../../model/values/Model.js';
import type { ReadProps } from './readProps.js';
import type { Calendar } from './useCalendar.js';

/** A time for each thumb. An open end is at its bound, wherever that is by now. */
export function timesOf(dates: Dates, calendar: Calendar): Values {
  const { thumbs, timeline, bounds, axis } = calendar;
  const [start, point, end] = [dates.start, dates.point, dates.end].map(
    (date) => date && timeline.toTime(date),
  );
  if (thumbs.length === 1) {
    // The first date that is available, if any is.
    const time = point ?? axis.ceil(bounds[0]);
    return [Number.isFinite(time) ? time : bounds[0]];
  }
  // With neither end, the range takes as much as the rules allow.
  const [first, last] =
    start === undefined && end === undefined
      ? firstRange(calendar, axis)
      : [start ?? bounds[0], end ?? bounds[1]].sort(ascending);
  // Sorting all three would make a stray playhead an end of the range.
  return thumbs.length === 2 ? [first, last] : [first, clamp(point ?? first, first, last), last];
}

export interface DateValueState {
  dates: Dates;
  times: Values;
  /** What a form reset brings back. */
  initial: Dates;
  setOwn(dates: Dates | undefined): void;
}

/** The value is held as dates, since times could not say that an end is still open. */
export function useDateValue(
  { value, defaultValue }: ReadProps,
  calendar: Calendar,
): DateValueState {
  const [first] = useState(value);
  const [own, setOwn] = useState(datesIn(defaultValue).length ? defaultValue : undefined);
  // Nothing chosen earlier may come back when the parent lets go of the value.
  if (value && own) setOwn(undefined);

  const ifFitting = (dates?: Dates) =>
    dates?.isEmpty || dates?.thumbs === calendar.thumbs ? dates : undefined;
  const dates = value ?? ifFitting(own) ?? defaultValue ?? {};
  const { start, point, end } = dates;
  const times = useMemo(
    () => timesOf({ start, point, end }, calendar),
    [start, point, end, calendar],
  );
  const initial = defaultValue ?? (value && first && (ifFitting(first) ?? value)) ?? {};
  return { dates, times, initial, setOwn };
}
