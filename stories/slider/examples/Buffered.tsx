import {
  Label,
  Slider,
  SliderFill,
  SliderOutput,
  SliderPreview,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';

const clock = (seconds: number) =>
  `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

export function Buffered() {
  return (
    <Slider maxValue={245} defaultValue={62} formatValue={clock} size="sm" className="max-w-md">
      <Label>Position</Label>
      <SliderOutput />
      <SliderTrack>
        <SliderFill start={0} end={140} />
        <SliderFill />
        <SliderPreview />
        <SliderThumb />
      </SliderTrack>
    </Slider>
  );
}
