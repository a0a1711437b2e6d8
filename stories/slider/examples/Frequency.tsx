import { Slider } from 'detent-ui';

const hertz = (value: number) =>
  value < 1000 ? `${value} Hz` : `${+(value / 1000).toFixed(1)} kHz`;

export function Frequency() {
  return (
    <Slider
      label="Cutoff"
      scale="log"
      minValue={20}
      maxValue={20_000}
      defaultValue={440}
      formatValue={hertz}
      marks={[20, 100, 1000, 5000, 20_000].map((value) => ({ value, label: hertz(value) }))}
      tooltip="auto"
      allowsWheel
      className="max-w-md"
    />
  );
}
