import { parseDate } from '@internationalized/date';
import {
  Button,
  DateSlider,
  DateSliderScale,
  DateSliderUnitPicker,
  Label,
  SliderOutput,
  SliderPreview,
  SliderThumb,
  SliderTrack,
  type DateSliderControl,
} from 'detent-ui';
import { useRef } from 'react';

export function Decade() {
  const control = useRef<DateSliderControl>(null);
  return (
    <DateSlider
      minValue={parseDate('2016-01-01')}
      maxValue={parseDate('2025-12-31')}
      defaultValue={parseDate('2021-06-15')}
      controlRef={control}
      isScrollable
      allowsZoom
    >
      <Label>Satellite image</Label>
      <SliderOutput />
      <SliderTrack>
        <DateSliderScale />
        <SliderPreview />
        <SliderThumb />
      </SliderTrack>
      <DateSliderUnitPicker />
      <div className="ms-auto flex gap-2 self-center">
        <Button slot="zoomOut" />
        <Button slot="zoomIn" />
        <Button variant="outline" onPress={() => control.current?.scrollTo()}>
          Find the thumb
        </Button>
      </div>
    </DateSlider>
  );
}
