import { parseZonedDateTime } from '@internationalized/date';
import {
  Button,
  DateSlider,
  DateSliderScale,
  Label,
  SliderFill,
  SliderOutput,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';

const alert = parseZonedDateTime('2025-11-18T14:32:10[UTC]');

export function Incident() {
  return (
    <DateSlider
      minValue={alert.subtract({ days: 1 })}
      maxValue={alert.add({ hours: 2 })}
      defaultValue={{ start: alert, end: alert.add({ seconds: 12 }) }}
      unit="second"
      formatOptions={{ timeStyle: 'medium', hourCycle: 'h23' }}
      color="red"
      isScrollable
      allowsZoom
    >
      <Label>Logs</Label>
      <SliderOutput />
      <SliderTrack>
        <SliderFill />
        <DateSliderScale />
        <SliderThumb slot="start" tooltip="always" />
        <SliderThumb slot="end" tooltip="auto" />
      </SliderTrack>
      <div className="ms-auto flex gap-2">
        <Button slot="zoomOut" />
        <Button slot="zoomIn" />
      </div>
    </DateSlider>
  );
}
