import { parseZonedDateTime } from '@internationalized/date';
import {
  Button,
  DateSlider,
  DateSliderScale,
  Label,
  SliderFill,
  SliderOutput,
  SliderPreview,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';
import { useState } from 'react';

const first = parseZonedDateTime('2025-03-08T00:00[America/New_York]');

export function Weather() {
  const [time, setTime] = useState(first.add({ hours: 14 }));
  const hours = (time.toDate().getTime() - first.toDate().getTime()) / 3_600_000;
  const daylight = Math.max(0, Math.sin(((time.hour - 6) / 13) * Math.PI));
  const degrees = Math.round(3 + 9 * daylight + hours / 24);

  return (
    <div className="grid max-w-2xl gap-4">
      <div className="relative h-40 overflow-hidden rounded-xl bg-slate-900 p-5 text-white">
        <div
          className="absolute inset-0 bg-linear-to-b from-sky-700 to-sky-500 transition-opacity"
          style={{ opacity: daylight }}
        />
        <div
          className="absolute size-14 rounded-full bg-amber-200 transition-all"
          style={{ insetInlineStart: `${30 + time.hour * 2.4}%`, top: `${100 - daylight * 85}%` }}
        />
        <p className="relative text-4xl font-semibold tabular-nums">{degrees}°</p>
        <p className="relative">New York</p>
      </div>
      <DateSlider
        minValue={first}
        maxValue={first.add({ days: 3 })}
        value={time}
        onChange={setTime}
        unit="hour"
        playInterval={250}
        isLooping
        color="blue"
      >
        <Label>Forecast</Label>
        <SliderOutput />
        <SliderTrack>
          <SliderFill />
          <DateSliderScale />
          <SliderPreview />
          <SliderThumb />
        </SliderTrack>
        <div className="mx-auto mt-2 flex gap-2">
          <Button slot="previous" />
          <Button slot="play" variant="solid" />
          <Button slot="next" />
        </div>
      </DateSlider>
    </div>
  );
}
