import { parseDate, startOfYear } from '@internationalized/date';
import { DateRangeSlider, useDateRangePresets } from 'detent-ui';
import { useState } from 'react';

const first = parseDate('2024-01-01');
const last = parseDate('2025-09-30');

const visitsOn = (day: number) =>
  Math.round(
    420 +
      day * 0.7 +
      110 * Math.sin(day / 19) +
      60 * Math.sin(day * 0.9) +
      30 * Math.sin(day * 2.3),
  );

export function Analytics() {
  const presets = useDateRangePresets(last);
  const [range, setRange] = useState({ start: last.subtract({ days: 29 }), end: last });
  const visits = Array.from({ length: range.end.compare(range.start) + 1 }, (_, day) =>
    visitsOn(range.start.compare(first) + day),
  );
  const line = visits
    .map((count, day) => `${(day / (visits.length - 1)) * 100},${1100 - count}`)
    .join(' ');

  return (
    <div className="grid max-w-3xl gap-4">
      <p>
        <span className="text-3xl font-semibold tabular-nums">
          {visits.reduce((sum, count) => sum + count).toLocaleString('en')}
        </span>{' '}
        visits
      </p>
      <svg
        viewBox="0 0 100 1100"
        preserveAspectRatio="none"
        className="h-36 w-full text-indigo-500 rtl:-scale-x-100"
        aria-hidden
      >
        <polygon points={`0,1100 ${line} 100,1100`} fill="currentColor" opacity={0.12} />
        <polyline
          points={line}
          fill="none"
          stroke="currentColor"
          strokeWidth={2}
          vectorEffect="non-scaling-stroke"
        />
      </svg>
      <DateRangeSlider
        aria-label="Period"
        minValue={first}
        maxValue={last}
        minDuration={{ days: 1 }}
        defaultVisibleRange={{ start: startOfYear(last), end: last }}
        presets={[...presets, { label: 'Show all', isWindowOnly: true }]}
        value={range}
        onChange={setRange}
      />
    </div>
  );
}
