import {
  Button,
  Dial,
  DialFill,
  DialMarks,
  DialThumb,
  DialTrack,
  Label,
  SliderOutput,
} from 'detent-ui';
import { useState } from 'react';

const ROOM = 19;

export function Thermostat() {
  const [target, setTarget] = useState(21.5);
  const isHeating = target > ROOM;
  return (
    <Dial
      value={target}
      onChange={setTarget}
      minValue={10}
      maxValue={30}
      step={0.5}
      formatOptions={{ style: 'unit', unit: 'celsius' }}
      size="lg"
      variant="gradient"
      color={isHeating ? 'orange' : 'blue'}
    >
      <Label>Living room</Label>
      <DialTrack>
        <DialFill />
        <DialMarks />
        <SliderOutput />
        <span className="text-sm">{isHeating ? 'Heating' : 'Idle'}</span>
        <DialThumb />
      </DialTrack>
      <div className="flex gap-4">
        <Button slot="decrement" size="md" variant="soft" />
        <Button slot="increment" size="md" variant="soft" />
      </div>
    </Dial>
  );
}
