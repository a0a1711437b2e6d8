'use client';

import { startOfMonth, startOfYear, type DateValue } from '@internationalized/date';
import { useMemo } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { cached } from '../../../intl/formatters.js';
import { presetStrings, type PresetStrings } from '../../../intl/presetStrings.js';
import { useStrings } from '../../../intl/strings.js';
import { countingCalendar } from '../../../model/calendar/calendars.js';
import { readDate } from '../../../model/calendar/read.js';
import { kindOf, Timeline } from '../../../model/calendar/Timeline.js';
import { DAY, SECOND } from '../../../model/calendar/units.js';
import type { Interval } from '../../../model/math/numbers.js';
import { readFormatOptions } from '../readProps.js';
import type { DateRangePreset } from './readPresets.js';

export interface ReadyDateRangePreset<D extends DateValue = DateValue> extends DateRangePreset {
  id: keyof PresetStrings;
  label: string;
  start: D;
  end: D;
}

/** Each period from its first day to its last, or to its last second where dates have a time. */
function periodsAround(timeline: Timeline, time: number): Record<keyof PresetStrings, Interval> {
  const day = timeline.dayAt(time);
  const [month, year] = [startOfMonth(day), startOfYear(day)];
  const tomorrow = day.add({ days: 1 });
  const until = (first: DateValue, next: DateValue): Interval => [
    timeline.toTime(first),
    timeline.toTime(next) - (timeline.hasTime ? SECOND : DAY),
  ];
  return {
    last7Days: until(tomorrow.subtract({ days: 7 }), tomorrow),
    last30Days: until(tomorrow.subtract({ days: 30 }), tomorrow),
    thisMonth: until(month, month.add({ months: 1 })),
    lastMonth: until(month.subtract({ months: 1 }), month),
    thisYear: until(year, year.add({ years: 1 })),
  };
}

/**
 * Translated presets around a day: the last 7 and 30 days, this month, last month and this year.
 * Months and years are those of `calendar`, by default the locale's. With no day there are none.
 */
export function useDateRangePresets<D extends DateValue>(
  today: D | null | undefined,
  options?: Pick<Intl.DateTimeFormatOptions, 'calendar'>,
): ReadyDateRangePreset<D>[] {
  const { calendar } = readFormatOptions(options, 'useDateRangePresets');
  const { locale } = useLocale();
  const translate = useStrings(presetStrings, locale);
  return useMemo(() => {
    const day = readDate(today, 'useDateRangePresets', 'its day') as D | undefined;
    if (!day) return [];
    const shown = cached(Intl.DateTimeFormat, locale, { calendar }).resolvedOptions().calendar;
    const timeline = new Timeline(kindOf(day), countingCalendar(shown));
    const periods = periodsAround(timeline, timeline.toTime(day));
    return (Object.keys(periods) as (keyof PresetStrings)[]).map((id) => ({
      id,
      label: translate(id),
      start: timeline.like(day, periods[id][0]),
      end: timeline.like(day, periods[id][1]),
    }));
  }, [today, calendar, locale, translate]);
}
