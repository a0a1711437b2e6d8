import { CalendarDate, PersianCalendar } from '@internationalized/date';
import { DateSlider } from 'detent-ui';
import { I18nProvider } from 'react-aria-components';

const newYear = new CalendarDate(new PersianCalendar(), 1404, 1, 1);

export function Persian() {
  return (
    <I18nProvider locale="fa-IR">
      <DateSlider
        label="بازهٔ گزارش"
        lang="fa"
        minValue={newYear}
        maxValue={newYear.add({ years: 1 })}
        defaultValue={{ start: newYear.add({ months: 3 }), end: newYear.add({ months: 6 }) }}
      />
    </I18nProvider>
  );
}
