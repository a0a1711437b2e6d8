import { RangeSlider } from 'detent-ui';

const clock = (hours: number) => `${Math.floor(hours)}:${hours % 1 ? '30' : '00'}`;

export function RangeDrag() {
  return (
    <RangeSlider
      label="Shift"
      description="Drag the span to move the whole shift."
      defaultValue={[9, 17]}
      maxValue={24}
      step={0.5}
      maxDistance={10}
      formatValue={clock}
      thumbLabels={['Start', 'End']}
      tooltip="always"
      allowsRangeDrag
      className="max-w-md"
    />
  );
}
