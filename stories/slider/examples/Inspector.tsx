import {
  Label,
  NumberField,
  Slider,
  SliderFill,
  SliderThumb,
  SliderTrack,
  ThemeProvider,
  type SliderProps,
} from 'detent-ui';
import { useState } from 'react';

function Property({ label, ...props }: SliderProps<number>) {
  return (
    <Slider {...props} className="grid grid-cols-[4.5rem_1fr_auto] items-center">
      <Label>{label}</Label>
      <SliderTrack>
        <SliderFill offset={0} />
        <SliderThumb />
      </SliderTrack>
      <NumberField slot="0" />
    </Slider>
  );
}

export function Inspector() {
  const [rotate, setRotate] = useState(12);
  const [radius, setRadius] = useState(24);
  const [opacity, setOpacity] = useState(0.9);
  const degrees = { style: 'unit', unit: 'degree', unitDisplay: 'narrow' } as const;

  return (
    <div className="flex max-w-xl flex-wrap items-center gap-10">
      <div className="grid min-w-64 flex-1 gap-2">
        <ThemeProvider size="sm" color="neutral">
          <Property
            label="Rotate"
            value={rotate}
            onChange={setRotate}
            minValue={-180}
            maxValue={180}
            formatOptions={degrees}
          />
          <Property label="Radius" value={radius} onChange={setRadius} maxValue={48} />
          <Property
            label="Opacity"
            value={opacity}
            onChange={setOpacity}
            maxValue={1}
            step={0.01}
            formatOptions={{ style: 'percent' }}
          />
        </ThemeProvider>
      </div>
      <div
        className="m-4 size-24 bg-indigo-500"
        style={{ rotate: `${rotate}deg`, borderRadius: radius, opacity }}
      />
    </div>
  );
}
