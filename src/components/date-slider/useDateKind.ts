import type { DateValue } from '@internationalized/date';
import { useCallback, useMemo } from 'react';
import type { Codec } from '../../engine/Codec.js';
import { linear } from '../../engine/geometry/linear.js';
import type { Kind } from '../../engine/types.js';
import { dateStrings } from '../../intl/dateStrings.js';
import { formatTogether } from '../../intl/formatters.js';
import { sliderStrings } from '../../intl/sliderStrings.js';
import { useStrings } from '../../intl/strings.js';
import { durationPenalty } from '../../model/calendar/constraints.js';
import { readDate } from '../../model/calendar/read.js';
import { throughWindow } from '../../model/layout/viewport.js';
import { clamp, type Interval } from '../../model/math/numbers.js';
import type { Pace } from '../../model/values/along.js';
import { lineModel } from '../../model/values/line.js';
import { thumbOf, type Values } from '../../model/values/Model.js';
import type { Rules } from '../../model/values/rules.js';
import type { View } from './context.js';
import type { ReadProps } from './readProps.js';
import type { DateSliderValue } from './types.js';
import type { Calendar } from './useCalendar.js';
import { timesOf, useDateValue } from './useDateValue.js';
import { bringIntoView } from './useFollowing.js';

/** The text while there is no date to show. */
const BLANK = '–';

function rulesFor(calendar: Calendar, window: Interval): Rules {
  const { axis, thumbs, timeline, availability, minDuration, maxDuration } = calendar;
  return {
    axis: throughWindow(axis, window),
    // With no date available there is nothing to choose.
    locked: axis.ceil(axis.min) > axis.max ? [0] : undefined,
    yielding: thumbs.length === 3 ? [1] : undefined,
    penalty:
      thumbs.length > 1 && (minDuration || maxDuration)
        ? (values) => durationPenalty(timeline, calendar, values)
        : undefined,
    obstacles:
      availability && ((values) => [...availability.cellsIn([values[0]!, values.at(-1)!])].length),
  };
}

/** Between bounds that follow the clock, a value is seldom on a stop. It moves by whole steps. */
function wholeStep({ isLive, axis, step }: Calendar, time: number) {
  const isOnStop = time > axis.min && (axis.regular ?? axis).floor(time) === time;
  return isLive && !isOnStop ? step : undefined;
}

type ToDate = (time: number, index: number) => DateValue;

/** Keys and buttons go by a duration where the props give one, and otherwise by the stops. */
function paceOf({ step, pageStep }: ReadProps, calendar: Calendar, toDate: ToDate): Pace {
  const { timeline, thumbs, axis, availability } = calendar;
  const ownStep = (time: number, index: number) =>
    typeof step === 'function'
      ? step(toDate(time, index), calendar.unit, thumbs[index]!)
      : undefined;
  return {
    exactStep(time, count, handle, isPage) {
      const given = isPage ? pageStep : ownStep(time, thumbOf(handle));
      const duration = given ?? wholeStep(calendar, time);
      if (!duration) return undefined;
      const steps = isPage && !given ? count * axis.pageSteps : count;
      const to = clamp(timeline.add(time, duration, steps), ...calendar.bounds);
      const isSkipped = thumbs.length === 1 && availability?.isUnavailable(to);
      return isSkipped ? axis.step(to, Math.sign(count)) : to;
    },
  };
}

function textsOf({ formatValue }: ReadProps, calendar: Calendar, toDate: ToDate) {
  const { thumbs, format, locale, isBlank } = calendar;
  const formatOne = (time: number, index: number) =>
    isBlank ? BLANK : (formatValue?.(toDate(time, index), thumbs[index]!) ?? format.one(time));
  function formatAll(values: Values) {
    const [first, last] = [values[0]!, values.at(-1)!];
    if (values.length < 2 || isBlank) return formatOne(first, 0);
    const ends = formatTogether(
      [formatOne(first, 0), formatOne(last, thumbs.length - 1)],
      locale.locale,
      formatValue ? undefined : () => format.range(first, last),
    );
    return values.length > 2 ? `${ends} · ${formatOne(values[1]!, 1)}` : ends;
  }
  return { format: formatOne, formatAll };
}

export interface DateKind extends Omit<Kind<DateSliderValue | null>, 'features'> {
  rules: Rules;
}

/** Dates on a straight track that shows a `view` of them, as milliseconds. */
export function useDateKind(
  props: ReadProps & { isScrollable?: boolean },
  calendar: Calendar,
  view: View,
): DateKind {
  const [start, end] = view.window;
  const { component, readValue, isScrollable } = props;
  const { timeline, thumbs, locale } = calendar;
  const translate = useStrings(dateStrings, locale.locale);
  const translateSlider = useStrings(sliderStrings, locale.locale);
  const rules = useMemo(() => rulesFor(calendar, [start, end]), [calendar, start, end]);
  const toNumber = useCallback(
    (value: unknown) => {
      const date = readDate(value, component, "a histogram's date");
      return date && timeline.toTime(date);
    },
    [component, timeline],
  );
  const blank = useMemo(() => timesOf({}, calendar), [calendar]);

  const { dates, times, initial, setOwn } = useDateValue(props, calendar);
  const toDate: ToDate = (time, index) => {
    const given = dates[thumbs[index]!];
    return given ? timeline.like(given, time) : calendar.toDate(time);
  };
  const byThumb = (values: Values) =>
    Object.fromEntries(thumbs.map((thumb, index) => [thumb, toDate(values[index]!, index)]));

  const codec: Codec<DateSliderValue> = {
    blank,
    count: thumbs.length,
    toValues: (value, prop) => timesOf(readValue(value, component, prop), calendar),
    toValue: (values) =>
      (thumbs.length === 1 ? toDate(values[0]!, 0) : byThumb(values)) as DateSliderValue,
    toNumber,
    toEntry: (time, index) => toDate(time, index).toString(),
    nameThumb: (index, count) => (count > 1 ? translate(thumbs[index]!) : undefined),
    ...textsOf(props, calendar, toDate),
  };
  const model = lineModel(rules, paceOf(props, calendar, toDate));
  const initialTimes = () => (initial === dates ? times : timesOf(initial, calendar));
  const resetTo = initial.isEmpty ? null : initialTimes();

  return {
    name: component,
    locale: calendar.locale,
    rules,
    model,
    geometry: linear({ isScrollable }),
    codec,
    externalStore: {
      chosen: dates.isEmpty ? null : times,
      resetTo,
      set(chosen) {
        if (!props.value) setOwn(chosen ? { thumbs, ...byThumb(chosen) } : { isEmpty: true });
      },
      reset({ store }) {
        store.reset(resetTo && model.repair(resetTo));
        // An end that was open is open again.
        setOwn(props.defaultValue);
        const playhead = (resetTo ?? blank)[thumbs.length === 3 ? 1 : 0]!;
        if (isScrollable) bringIntoView(view, [playhead, playhead]);
      },
    },
    check(values) {
      // Without bounds the dates are made up, and nothing can be wrong with them.
      if (!props.minValue || !props.maxValue) return [];
      if (rules.obstacles?.(values)) return [translate('unavailable')];
      return rules.penalty?.(values) ? [translateSlider('invalid')] : undefined;
    },
  };
}
