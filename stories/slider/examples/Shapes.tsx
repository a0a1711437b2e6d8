import { RangeSlider, Slider, ThemeProvider } from 'detent-ui';

const shapes = ['rail', 'pill', 'bar', 'hairline'] as const;

export function Shapes() {
  return (
    <div className="grid max-w-2xl items-end gap-x-10 gap-y-6 sm:grid-cols-2">
      {shapes.map((shape) => (
        <ThemeProvider key={shape} shape={shape}>
          <Slider label={`A ${shape}`} defaultValue={60} />
          <RangeSlider label="With a range" color="pink" defaultValue={[40, 75]} />
        </ThemeProvider>
      ))}
    </div>
  );
}
