'use client';

// Dates are class instances, which a server component cannot pass as props.
import { parseDate, parseZonedDateTime } from '@internationalized/date';
import { DateRangePicker, DateRangeSlider, DateSlider } from 'detent-ui';
import { useState } from 'react';

// The clocks go forward in the next ten hours.
const midnight = parseZonedDateTime('2025-03-09T00:00[America/New_York]');
const june = (day: number) => parseDate('2025-06-01').set({ day });

export function Dates() {
  const [time, setTime] = useState(midnight.add({ hours: 1 }));
  return (
    <>
      <section id="date">
        <DateSlider
          label="Forecast"
          name="time"
          unit="hour"
          minValue={midnight}
          maxValue={midnight.add({ hours: 10 })}
          value={time}
          onChange={setTime}
        />
      </section>
      <section id="date-range">
        <DateRangeSlider
          label="Period"
          name="period"
          minValue={june(1)}
          maxValue={june(21)}
          defaultValue={{ start: june(3), end: june(17) }}
          presets={[{ label: 'First week', start: june(1), end: june(7) }]}
        />
      </section>
      <section id="picker">
        <DateRangePicker
          label="Trip"
          startName="trip"
          endName="trip"
          defaultValue={{ start: june(3), end: june(5) }}
        />
      </section>
    </>
  );
}
