import { parseDate } from '@internationalized/date';
import { DateSlider } from 'detent-ui';

const year = { minValue: parseDate('2025-01-01'), maxValue: parseDate('2025-12-31') };
const start = parseDate('2025-03-01');
const point = parseDate('2025-05-20');
const end = parseDate('2025-09-01');

export function Modes() {
  return (
    <div className="grid gap-8">
      <DateSlider label="A month" {...year} defaultValue={start} defaultUnit="month" />
      <DateSlider
        label="A range"
        {...year}
        defaultValue={{ start, end }}
        tooltip="auto"
        allowsRangeDrag
      />
      <DateSlider label="A playhead" {...year} defaultValue={{ start, point, end }} color="green" />
    </div>
  );
}
