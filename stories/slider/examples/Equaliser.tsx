import {
  Label,
  MergeProvider,
  Slider,
  SliderContext,
  SliderFillContext,
  SliderOutput,
  SliderFill,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';

const gains = { '60': 5, '250': 3, '1k': -2, '4k': 1, '8k': 4, '16k': 7 };

export function Equaliser() {
  return (
    <MergeProvider
      values={[
        [
          SliderContext,
          {
            orientation: 'vertical',
            minValue: -12,
            maxValue: 12,
            formatOptions: { signDisplay: 'exceptZero' },
          },
        ],
        [SliderFillContext, { offset: 0 }],
      ]}
    >
      <div role="group" aria-label="Equaliser, in decibels" className="flex max-w-sm">
        {Object.entries(gains).map(([band, gain]) => (
          <Slider key={band} defaultValue={gain} className="flex-1">
            <SliderOutput />
            <SliderTrack>
              <SliderFill />
              <SliderThumb />
            </SliderTrack>
            <Label>{band}</Label>
          </Slider>
        ))}
      </div>
    </MergeProvider>
  );
}
