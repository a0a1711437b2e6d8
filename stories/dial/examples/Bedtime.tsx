import { Dial } from 'detent-ui';
import { useState } from 'react';

const DAY = 24 * 60;
const twoDigits = (number: number) => String(number).padStart(2, '0');
const clock = (minutes: number) =>
  `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
const marks = [0, 6, 12, 18].map((hour) => ({ value: hour * 60, label: clock(hour * 60) }));

export function Bedtime() {
  const [night, setNight] = useState([23 * 60, 7 * 60]);
  const [bed = 0, wake = 0] = night;
  const asleep = (wake - bed + DAY) % DAY;
  return (
    <Dial
      label="Sleep"
      description={`In bed for ${asleep / 60} hours`}
      thumbLabels={['Bedtime', 'Wake up']}
      value={night}
      onChange={setNight}
      isLooping
      maxValue={DAY}
      step={15}
      pageStep={60}
      minDistance={60}
      collision="push"
      allowsRangeDrag
      formatValue={clock}
      marks={marks}
      size="lg"
    />
  );
}
