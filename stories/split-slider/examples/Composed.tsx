import {
  Label,
  SliderMarks,
  SliderThumb,
  SliderTrack,
  SplitSlider,
  SplitSliderCaption,
  SplitSliderLegend,
  SplitSliderSegment,
} from 'detent-ui';

export function Composed() {
  return (
    <SplitSlider
      startLabel="Version A"
      endLabel="Version B"
      defaultValue={0.8}
      variant="soft"
      className="max-w-lg"
    >
      <Label>Traffic</Label>
      <SliderTrack>
        <SplitSliderSegment slot="start" />
        <SplitSliderSegment slot="end" color="orange" />
        <SliderMarks />
        <SliderThumb />
      </SliderTrack>
      <SplitSliderLegend />
      <SplitSliderCaption>
        {({ shares }) => `${Math.round(shares[1]! * 5000)} visitors a day see version B.`}
      </SplitSliderCaption>
    </SplitSlider>
  );
}
