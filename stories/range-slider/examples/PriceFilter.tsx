import {
  Label,
  NumberField,
  RangeSlider,
  SliderFill,
  SliderHistogram,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';

/** Two thousand made-up prices, with many cheap rooms and a long tail of dear ones. */
const prices = Array.from({ length: 2000 }, (_, index) => {
  const spread = [0.618, 0.414, 0.732].reduce((sum, step) => sum + ((index * step) % 1), 0);
  return 40 * Math.exp(spread * 1.1);
});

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
        <SliderHistogram values={prices} />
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
