import { Label, NumberField, RangeSlider, SliderFill, SliderThumb, SliderTrack } from 'detent-ui';

export function PriceFilter() {
  return (
    <RangeSlider
      defaultValue={[120, 480]}
      maxValue={800}
      step={10}
      minDistance={20}
      startName="minPrice"
      endName="maxPrice"
      formatOptions={{ style: 'currency', currency: 'EUR', maximumFractionDigits: 0 }}
      className="max-w-xs"
    >
      <Label>Price per night</Label>
      <SliderTrack>
        <SliderFill />
        <SliderThumb slot="start" />
        <SliderThumb slot="end" />
      </SliderTrack>
      <div className="mt-1 flex w-full justify-between">
        <NumberField slot="start" />
        <NumberField slot="end" />
      </div>
    </RangeSlider>
  );
}
