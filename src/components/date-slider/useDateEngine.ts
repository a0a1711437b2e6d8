import type { DateValue } from '@internationalized/date';
import { useMemo } from 'react';
import { dateStrings } from '../../intl/dateStrings.js';
import { formatTogether } from '../../intl/formatters.js';
import { sliderStrings } from '../../intl/sliderStrings.js';
import { useStrings } from '../../intl/strings.js';
import { durationPenalty } from '../../model/calendar/constraints.js';
import { clamp, type Interval } from '../../model/numbers.js';
import { repair, type Rules, type Values } from '../../model/rules.js';
import { throughWindow } from '../../model/viewport.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { EngineOptions } from '../slider/engine/types.js';
import { useEngine } from '../slider/engine/useEngine.js';
import type { ReadProps } from './readProps.js';
import type { DateSliderValue } from './types.js';
import type { Calendar } from './useCalendar.js';
import { timesOf, useDateValue } from './useDateValue.js';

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
      availability && ((values) => availability.cellsIn([values[0]!, values.at(-1)!]).length),
  };
}

/** Between bounds that follow the clock, a value is seldom on a stop. It moves by whole steps. */
function wholeStep({ isLive, axis, step }: Calendar, time: number) {
  const isOnStop = time > axis.min && (axis.regular ?? axis).floor(time) === time;
  return isLive && !isOnStop ? step : undefined;
}

/** Puts dates on the engine. */
export function useDateEngine(
  props: ReadProps,
  calendar: Calendar,
  [start, end]: Interval,
  extras: Pick<EngineOptions, 'hasLabel' | 'hasDescription' | 'onInput' | 'onMove'>,
): Engine {
  const { component, formatValue, step, pageStep } = props;
  const { timeline, thumbs, format, locale, isBlank } = calendar;
  const translate = useStrings(sliderStrings, locale.locale);
  const translateDate = useStrings(dateStrings, locale.locale);
  const rules = useMemo(() => rulesFor(calendar, [start, end]), [calendar, start, end]);

  const { dates, times, initial, setOwn } = useDateValue(props, calendar);
  const toDate = (time: number, index: number): DateValue => {
    const model = dates[thumbs[index]!];
    return model ? timeline.like(model, time) : calendar.toDate(time);
  };
  const byThumb = (values: Values) =>
    Object.fromEntries(thumbs.map((thumb, index) => [thumb, toDate(values[index]!, index)]));
  const toValue = (values: Values) =>
    (thumbs.length === 1 ? toDate(values[0]!, 0) : byThumb(values)) as DateSliderValue;

  const formatOne = (time: number, index: number) =>
    isBlank ? BLANK : (formatValue?.(toDate(time, index), thumbs[index]!) ?? format.one(time));
  const formatEnds = (values: Values) =>
    formatTogether(
      [formatOne(values[0]!, 0), formatOne(values.at(-1)!, thumbs.length - 1)],
      locale.locale,
      formatValue ? undefined : () => format.range(values[0]!, values.at(-1)!),
    );

  const engine: Engine = useEngine(
    {
      component,
      props: props as EngineOptions['props'],
      rules,
      value: times,
      defaultValue: times,
      thumbCount: thumbs.length,
      onChange(values) {
        if (!props.value) setOwn({ thumbs, ...byThumb(values) });
        props.onChange?.(toValue(values));
      },
      reset() {
        engine.slider.store.reset(repair(timesOf(initial, calendar), rules));
        setOwn(props.defaultValue);
      },
      onChangeEnd: (values) => props.onChangeEnd?.(toValue(values)),
      validate(values) {
        if (!props.minValue || !props.maxValue) return;
        if (rules.obstacles?.(values)) return translateDate('unavailable');
        return rules.penalty?.(values) ? translate('invalid') : props.validate?.(toValue(values));
      },
      step: 1,
      resolution: 1,
      indexOf: calendar.axis.indexOf,
      serialize: (time, index) => toDate(time, index).toString(),
      stride(time, count, handle, isPage) {
        const index = handle === 'range' ? 0 : handle;
        const given = isPage
          ? pageStep
          : typeof step === 'function' && step(toDate(time, index), calendar.unit, thumbs[index]!);
        const duration = given || wholeStep(calendar, time);
        if (!duration) return;
        const steps = isPage && !given ? count * calendar.axis.pageSteps : count;
        const to = clamp(timeline.add(time, duration, steps), ...calendar.bounds);
        const isSkipped = thumbs.length === 1 && calendar.availability?.isUnavailable(to);
        return isSkipped ? calendar.axis.step(to, Math.sign(count)) : to;
      },
      translate,
      format: formatOne,
      formatAll(values) {
        if (values.length < 2 || isBlank) return formatOne(values[0]!, 0);
        return formatEnds(values) + (values.length > 2 ? ` · ${formatOne(values[1]!, 1)}` : '');
      },
      nameThumb: (index, count) => (count > 1 ? translateDate(thumbs[index]!) : undefined),
      ...extras,
    },
    locale,
  );
  return engine;
}
