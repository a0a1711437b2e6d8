import { parseZonedDateTime, type ZonedDateTime } from '@internationalized/date';
import { DateSlider } from 'detent-ui';
import type { ContenderProps } from '../../page/contender.js';
import { Track, unitWidth } from './shared/timeline.js';

export { labels, readScroll, scrollsBy, thumb, viewport } from './shared/timeline.js';

const min = parseZonedDateTime('1926-01-01T00:00[America/New_York]');
const max = parseZonedDateTime('2025-12-31T23:00[America/New_York]');
export const initialValue = parseZonedDateTime('2021-06-15T12:00[America/New_York]');

export default function DetentCentury({ value, onChange }: ContenderProps<ZonedDateTime>) {
  return (
    <DateSlider
      aria-label="Date"
      unit="hour"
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
