import type { CalendarDate, DateValue, ZonedDateTime } from '@internationalized/date';
import {
  DateField,
  DateRangePicker,
  DateRangeSlider,
  DateSlider,
  RangeCalendar,
  type DateRange,
  type DateRangeSliderProps,
  type DateSliderProps,
} from 'detent-ui';
import type { ComponentProps, Dispatch, SetStateAction } from 'react';

declare function setter<T>(): Dispatch<SetStateAction<T>>;
declare const day: CalendarDate;
declare const time: ZonedDateTime;
declare const late: CalendarDate | undefined;
const days = { minValue: day, maxValue: day };
const times = { minValue: time, maxValue: time };
const range = { start: day, end: day };
const setDay = setter<CalendarDate>();
const setDayOrNull = setter<CalendarDate | null>();
const setRange = setter<DateRange<CalendarDate>>();
const setRangeOrNull = setter<DateRange<CalendarDate> | null>();
const setAny = setter<DateValue>();

export const typedByBounds = [
  <DateSlider {...days} onChange={setDay} />,
  <DateSlider {...days} onChangeEnd={(value) => setDay(value)} />,
  <DateSlider {...times} onChange={(value) => value.timeZone} />,
  <DateSlider minValue={late} maxValue={null} onChange={setDay} />,
  <DateSlider {...days} onChange={setDayOrNull} />,
  <DateSlider {...days} defaultValue={null} onChange={setDayOrNull} />,
  <DateSlider {...days} defaultValue={null} onChange={(value) => setDayOrNull(value)} />,
  <DateRangeSlider {...days} onChange={setRange} />,
  <DateRangeSlider {...times} onChange={(value) => value.start.timeZone} />,
  <DateRangeSlider {...days} defaultValue={null} onChange={setRangeOrNull} />,
];

/** The bounds are only a hint: whatever else says the type still does. */
export const typedOtherwise = [
  <DateSlider {...days} onChange={setAny} />,
  <DateSlider {...days} value={time} onChange={(value) => value.timeZone} />,
  <DateSlider {...days} value={range} onChange={(value) => value.start.day} />,
  <DateSlider {...days} value={late} onChange={setDay} />,
  <DateSlider minValue={day} maxValue={time} onChange={(value) => value.day} />,
  <DateSlider minValue={undefined} maxValue={undefined} onChange={(value) => value.day} />,
  <DateSlider<DateRange> {...days} onChange={(value) => value.start} />,
  <DateSlider<ZonedDateTime> {...days} onChange={(value) => value.timeZone} />,
  <DateRangeSlider {...times} value={range} onChange={setRange} />,
  <DateRangeSlider minValue={day} maxValue={time} onChange={(value) => value.start.day} />,
  (props: DateSliderProps) => <DateSlider {...props} />,
  (props: DateRangeSliderProps) => <DateRangeSlider {...props} />,
  (props: ComponentProps<typeof DateSlider>) => <DateSlider {...props} value={range} />,
  <RangeCalendar minValue={time} value={range} onChange={setRange} />,
  <DateRangePicker minValue={time} value={range} onChange={setRangeOrNull} />,
  <DateField minValue={time} value={day} onChange={setDayOrNull} />,
];

export const refused = [
  // @ts-expect-error days have no zone
  <DateSlider {...days} onChange={(value) => value.timeZone} />,
  // @ts-expect-error a reset brings the null back
  <DateSlider {...days} defaultValue={null} onChange={setDay} />,
];
