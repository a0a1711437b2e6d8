import { createCalendar, toCalendar, type CalendarIdentifier } from '@internationalized/date';
import type { ReactNode } from 'react';
import { I18nProvider, useLocale } from 'react-aria-components/I18nProvider';
import { cached } from '../../intl/formatters.js';
import { isDate } from '../../model/calendar/read.js';

interface PickerLocaleProps {
  /** The control's props, for the earliest dates that it must show. */
  of: { value?: unknown; minValue?: unknown };
  children: ReactNode;
}

/** React Aria would count Gregorian months under the names of a calendar that it does not know. */
export function PickerLocale({ of: { value, minValue }, children }: PickerLocaleProps): ReactNode {
  const { locale } = useLocale();
  const asked = cached(Intl.DateTimeFormat, locale, {}).resolvedOptions().calendar;
  const nearest = /^islamic(-rgsa)?$/.test(asked) ? 'islamic-umalqura' : asked;
  const known = createCalendar(nearest as CalendarIdentifier);
  const holdsDates = [value, Object(value).start, minValue]
    .filter(isDate)
    .every((date) => !toCalendar(date, known).compare(date));
  const calendar = holdsDates ? known.identifier : 'gregory';
  return (
    <I18nProvider locale={calendar === asked ? locale : `${new Intl.Locale(locale, { calendar })}`}>
      {children}
    </I18nProvider>
  );
}
