import { NumberScrubber, ThemeProvider } from 'detent-ui';
import { useState } from 'react';

const DEGREES = { style: 'unit', unit: 'degree', unitDisplay: 'narrow' } as const;
const PERCENT = { style: 'percent' } as const;

export function Transform() {
  const [shape, setShape] = useState({ width: 120, height: 72, angle: 0, opacity: 1 });
  const bind = (key: keyof typeof shape) => ({
    value: shape[key],
    onChange: (value: number) => setShape({ ...shape, [key]: value }),
    className: 'w-full',
  });

  return (
    <div className="grid max-w-xs gap-3">
      <div className="grid h-40 place-items-center overflow-hidden rounded-xl bg-current/5">
        <div
          className="rounded-lg bg-indigo-500"
          style={{
            width: shape.width,
            height: shape.height,
            rotate: `${shape.angle}deg`,
            opacity: shape.opacity,
          }}
        />
      </div>
      <ThemeProvider size="sm">
        <div className="grid grid-cols-2 gap-2">
          <NumberScrubber label="Width" minValue={0} {...bind('width')} />
          <NumberScrubber label="Height" minValue={0} {...bind('height')} />
          <NumberScrubber label="Angle" formatOptions={DEGREES} resetValue={0} {...bind('angle')} />
          <NumberScrubber
            label="Opacity"
            minValue={0}
            maxValue={1}
            formatOptions={PERCENT}
            {...bind('opacity')}
          />
        </div>
      </ThemeProvider>
    </div>
  );
}
