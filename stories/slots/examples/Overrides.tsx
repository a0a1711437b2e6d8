import { MergeProvider, RangeSlider, SliderOutputContext, SliderThumbContext } from 'detent-ui';

export function Overrides() {
  return (
    <MergeProvider
      values={[
        [SliderOutputContext, { className: 'font-mono' }],
        [SliderThumbContext, { slots: { end: { className: 'rounded-sm border-pink-600' } } }],
      ]}
    >
      <RangeSlider label="Price" defaultValue={[20, 80]} className="max-w-sm" />
    </MergeProvider>
  );
}
