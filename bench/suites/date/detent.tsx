import { parseDate, type CalendarDate } from '@internationalized/date';
import { DateSlider } from 'detent-ui';
import type { ContenderProps } from '../../page/contender.js';
import { Track, unitWidth } from './shared/timeline.js';

export { labels, readScroll, scrollsBy, thumb, viewport } from './shared/timeline.js';

const min = parseDate('2016-01-01');
const max = parseDate('2025-12-31');
export const initialValue = parseDate('2021-06-15');

export default function Detent({ value, onChange }: ContenderProps<CalendarDate>) {
  return (
    <DateSlider
      aria-label="Date"
      unit="day"
      minValue={min}
      maxValue={max}
      value={value}
      onChange={onChange}
      unitWidth={unitWidth}
      isScrollable
    >
      <Track />
    </DateSlider>
  );
}
