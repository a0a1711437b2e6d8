import { parseZonedDateTime } from '@internationalized/date';
import { DateRangePicker } from 'detent-ui';

const start = parseZonedDateTime('2025-10-25T22:00[Europe/Berlin]');

export function Maintenance() {
  return (
    <DateRangePicker
      label="Maintenance window"
      description="The clocks go back during this night."
      defaultValue={{ start, end: start.add({ hours: 8 }) }}
      minValue={start.subtract({ days: 14 })}
      visibleMonths={2}
    />
  );
}
