import { parseDate } from '@internationalized/date';
import { DateField, RangeCalendar } from 'detent-ui';

export function Pieces() {
  return (
    <div className="grid justify-items-start gap-8">
      <DateField label="Date of birth" placeholderValue={parseDate('1990-01-01')} />
      <RangeCalendar
        aria-label="Holiday"
        visibleDuration={{ months: 2 }}
        defaultValue={{ start: parseDate('2025-06-24'), end: parseDate('2025-07-08') }}
        isDateUnavailable={({ day }) => day === 14 || day === 15}
      />
    </div>
  );
}
