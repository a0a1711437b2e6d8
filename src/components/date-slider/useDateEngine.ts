import type { DateValue } from '@internationalized/date';
import { useMemo, useState } from 'react';
import { dateStrings } from '../../intl/dateStrings.js';
import { formatTogether } from '../../intl/formatters.js';
import { sliderStrings } from '../../intl/sliderStrings.js';
import { useStrings } from '../../intl/strings.js';
import { durationPenalty } from '../../model/calendar/constraints.js';
import { ascending, clamp, type Interval } from '../../model/numbers.js';
import type { Rules, Values } from '../../model/rules.js';
import { throughWindow } from '../../model/viewport.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { EngineOptions } from '../slider/engine/types.js';
import { useEngine } from '../slider/engine/useEngine.js';
import { datesOf, thumbsOf, valueOf } from './shape.js';
import type { DateSliderOptions, DateSliderValue } from './types.js';
import type { Calendar } from './useCalendar.js';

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

/** Puts dates on the engine. `current` is the value given, or the one to start from. */
export function useDateEngine<T extends DateSliderValue>(
  component: string,
  props: DateSliderOptions<T>,
  current: DateSliderValue,
  calendar: Calendar,
  [start, end]: Interval,
  extras: Pick<EngineOptions, 'hasLabel' | 'hasDescription' | 'onInput' | 'onMove'>,
): Engine {
  const { formatValue, step, pageStep } = props;
  const { timeline, thumbs, format, locale } = calendar;
  const translate = useStrings(sliderStrings, locale.locale);
  const translateDate = useStrings(dateStrings, locale.locale);
  const rules = useMemo(() => rulesFor(calendar, [start, end]), [calendar, start, end]);

  const toTimes = (value: DateSliderValue, prop: string): Values => {
    const times = datesOf(value, component, prop).map((date) => timeline.toTime(date));
    if (times.length < 3) return times;
    // Sorting all three would make a stray playhead an end of the range.
    const [first, last] = [times[0]!, times[2]!].sort(ascending) as [number, number];
    return [first, clamp(times[1]!, first, last), last];
  };
  const models = datesOf(current, component, 'value');
  const toDate = (time: number, index: number): DateValue => timeline.like(models[index]!, time);
  const toValue = (values: Values) => valueOf(thumbs, values.map(toDate)) as T;

  const [first] = useState(current);
  const initial = props.defaultValue ?? (thumbsOf(first) === thumbs ? first : current);

  const formatOne = (time: number, index: number) =>
    formatValue?.(toDate(time, index), thumbs[index]!) ?? format.one(time);
  const formatEnds = (values: Values) =>
    formatTogether(
      [formatOne(values[0]!, 0), formatOne(values.at(-1)!, thumbs.length - 1)],
      locale.locale,
      formatValue ? undefined : () => format.range(values[0]!, values.at(-1)!),
    );

  return useEngine(
    {
      component,
      props: props as EngineOptions['props'],
      rules,
      value: props.value ? toTimes(props.value, 'value') : undefined,
      defaultValue: toTimes(initial, 'defaultValue'),
      thumbCount: thumbs.length,
      onChange: (values) => props.onChange?.(toValue(values)),
      onChangeEnd: (values) => props.onChangeEnd?.(toValue(values)),
      validate(values) {
        if (rules.obstacles?.(values)) return translateDate('unavailable');
        return rules.penalty?.(values) ? translate('invalid') : props.validate?.(toValue(values));
      },
      step: 1,
      resolution: 1,
      indexOf: calendar.axis.indexOf,
      serialize: (time, index) => toDate(time, index).toString(),
      stride(time, count, handle, isPage) {
        const index = handle === 'range' ? 0 : handle;
        const duration = isPage
          ? pageStep
          : typeof step === 'function' && step(toDate(time, index), calendar.unit, thumbs[index]!);
        if (!duration) return;
        const to = clamp(timeline.add(time, duration, count), ...calendar.bounds);
        const isSkipped = thumbs.length === 1 && calendar.availability?.isUnavailable(to);
        return isSkipped ? calendar.axis.step(to, Math.sign(count)) : to;
      },
      translate,
      format: formatOne,
      formatAll(values) {
        if (values.length < 2) return formatOne(values[0]!, 0);
        return formatEnds(values) + (values.length > 2 ? ` · ${formatOne(values[1]!, 1)}` : '');
      },
      nameThumb: (index, count) => (count > 1 ? translateDate(thumbs[index]!) : undefined),
      ...extras,
    },
    locale,
  );
}
