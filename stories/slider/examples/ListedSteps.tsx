import { Slider } from 'detent-ui';

const sizes = [1, 2, 5, 10, 50, 200];

export function ListedSteps() {
  return (
    <Slider
      label="Storage"
      steps={sizes}
      scale="ordinal"
      defaultValue={10}
      marks={sizes.map((value) => ({ value, label: value }))}
      formatOptions={{ style: 'unit', unit: 'gigabyte' }}
      className="max-w-sm"
    />
  );
}
