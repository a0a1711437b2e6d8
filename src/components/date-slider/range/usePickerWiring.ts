import { toCalendarDate } from '@internationalized/date';
import { useEffect, useMemo, useRef, useState, type KeyboardEventHandler } from 'react';
import { resetWithForm } from '../../../dom/form.js';
import { commitFromField } from '../../../engine/features/fields.js';
import { useRequested } from '../../../hooks/useRequested.js';
import { fitRange } from '../../../model/calendar/constraints.js';
import { countsTime } from '../../../model/calendar/units.js';
import { isSameList, type Interval } from '../../../model/math/numbers.js';
import type { NullableValues } from '../../../model/values/Model.js';
import { usePublish, type Publish } from '../../../slots/usePublish.js';
import {
  DateRangePickerContext,
  type DateRangePickerProps,
} from '../../date-picker/DateRangePicker.js';
import type { DateRange } from '../types.js';
import type { DateSliderParts } from '../useDateSliderRoot.js';

/** What the fields hold while it is not yet a valid range, and the value that it departs from. */
interface Draft {
  range: DateRange | null;
  of: string;
}

const WITH_SECONDS: Partial<DateRangePickerProps> = { granularity: 'second' };

/**
 * Binds a `DateRangePicker` to the slider. Typing 2025 passes through the years 2, 20 and 202, so
 * a range that breaks a rule stays in the fields until Enter or blur, and is fitted then.
 */
export function usePickerWiring({
  snapshot,
  calendar,
}: DateSliderParts): [picker: Publish, rootProps: { onKeyDownCapture: KeyboardEventHandler }] {
  const { control, state, labelledBy } = snapshot;
  const { timeline, bounds, toDate, maxDuration, availability } = calendar;
  const [chosen, request] = useRequested<NullableValues>(
    state.isEmpty ? null : state.values,
    String,
  );
  const values = chosen ?? state.values;
  // A field drops what is half typed whenever its value is a new object.
  const [first, last] = values as [number, number];
  const range = useMemo(() => ({ start: toDate(first), end: toDate(last) }), [toDate, first, last]);
  const shown = calendar.isBlank || !chosen ? null : range;
  const isOpenRef = useRef(false);
  const [typed, setDraft] = useState<Draft>();
  const draft = typed?.of === values.join() ? typed : undefined;
  if (typed && !draft) setDraft(undefined);
  // A reset drops it too, though that may leave the value as it is.
  useEffect(() => {
    const input = control.inputs.get(0);
    if (draft && input) return resetWithForm(input, () => setDraft(undefined));
  }, [control, draft]);

  const timesOf = ({ start, end }: DateRange): Interval => [
    timeline.toTime(start),
    timeline.toTime(end),
  ];
  const fit = (times: Interval) =>
    fitRange(times, times[0] === chosen?.[0] ? 'end' : 'start', calendar);
  const choose = (times: Interval) => {
    setDraft(undefined);
    commitFromField(control, { type: 'set', values: times });
    request(control.store.expected);
  };
  const settle = () => (draft?.range ? choose(fit(timesOf(draft.range))) : setDraft(undefined));

  const wiring: Partial<DateRangePickerProps> = {
    'aria-labelledby': labelledBy,
    value: draft ? draft.range : shown,
    placeholderValue: range.start,
    minValue: toDate(bounds[0]),
    maxValue: toDate(bounds[1]),
    isDisabled: state.isDisabled,
    isReadOnly: state.isReadOnly,
    // The slider validates, and resets with its form.
    isInvalid: snapshot.validation.isInvalid,
    validationBehavior: 'aria',
    form: '',
    isDateUnavailable(date, anchor) {
      // Where hours can be unavailable, its midnight says nothing of a day.
      const isTelling = 'hour' in date || !countsTime(availability?.cell ?? {});
      if (isTelling && availability?.isUnavailable(timeline.toTime(date))) return true;
      if (!anchor || !maxDuration) return false;
      const [from, day] = [anchor, toCalendarDate(date)].map((each) => timeline.toTime(each));
      return day! > timeline.add(from!, maxDuration) || day! < timeline.add(from!, maxDuration, -1);
    },
    onChange(next) {
      // The fields are no inputs, so a disabled `<fieldset>` leaves them on.
      if (control.isFixed) return;
      const times = next && timesOf(next);
      if (times && (isOpenRef.current || isSameList(times, fit(times)))) choose(fit(times));
      else setDraft({ range: next, of: values.join() });
    },
    onOpenChange(isOpen) {
      isOpenRef.current = isOpen;
      if (isOpen) settle();
    },
    onBlur: settle,
  };

  // The fields stop most keys from bubbling.
  const onKeyDownCapture: KeyboardEventHandler = ({ key }) => key === 'Enter' && draft && settle();
  const defaults = calendar.format.unit === 'second' && timeline.hasTime ? WITH_SECONDS : undefined;
  return [usePublish(DateRangePickerContext, { wiring, defaults }), { onKeyDownCapture }];
}
