import {
  Button,
  Label,
  Slider,
  SliderFill,
  SliderOutput,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';

export function Composed() {
  return (
    <Slider
      defaultValue={1}
      minValue={0.5}
      maxValue={3}
      step={0.25}
      formatOptions={{ style: 'percent' }}
      className="max-w-sm"
    >
      <Label>Zoom</Label>
      <SliderOutput />
      <div className="flex w-full items-center gap-3">
        <Button slot="decrement" size="sm" />
        <SliderTrack>
          <SliderFill offset={1} />
          <SliderThumb />
        </SliderTrack>
        <Button slot="increment" size="sm" />
      </div>
    </Slider>
  );
}
