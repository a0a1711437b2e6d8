import { Slider } from 'detent-ui';

export function Marks() {
  return (
    <div className="grid max-w-sm gap-8">
      <Slider label="Rating" defaultValue={7} maxValue={10} marks />
      <Slider
        label="Oven"
        defaultValue={180}
        minValue={50}
        maxValue={250}
        formatOptions={{ style: 'unit', unit: 'celsius' }}
        snapToMarks
        marks={[
          { value: 50, label: 'Keep warm' },
          { value: 120, label: 'Slow' },
          { value: 180, label: 'Bake' },
          { value: 250, label: 'Pizza' },
        ]}
      />
    </div>
  );
}
