import {
  Label,
  RangeSlider,
  SliderOutput,
  SliderSegment,
  SliderSegments,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';

export function Segments() {
  return (
    <RangeSlider
      defaultValue={[60, 85]}
      thumbLabels={['Warning', 'Critical']}
      color="neutral"
      className="max-w-sm"
    >
      <Label>CPU alerts</Label>
      <SliderOutput />
      <SliderTrack>
        <SliderSegments>
          <SliderSegment index={0} className="bg-emerald-500" />
          <SliderSegment index={1} className="bg-amber-400" />
          <SliderSegment index={2} className="bg-red-500" />
        </SliderSegments>
        <SliderThumb slot="start" />
        <SliderThumb slot="end" />
      </SliderTrack>
    </RangeSlider>
  );
}
