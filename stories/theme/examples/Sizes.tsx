import { Button, NumberField, Slider, ThemeProvider } from 'detent-ui';

export function Sizes() {
  return (
    <div className="grid max-w-xl gap-8">
      {(['sm', 'md', 'lg'] as const).map((size) => (
        <ThemeProvider key={size} size={size}>
          <div className="flex flex-wrap items-end gap-4">
            <Slider label={size} defaultValue={40} className="min-w-40 flex-1" />
            <NumberField aria-label="Copies" defaultValue={2} />
            <Button>Print</Button>
          </div>
        </ThemeProvider>
      ))}
    </div>
  );
}
