import { Button, Slider, ThemeProvider } from 'detent-ui';

const variants = ['solid', 'soft', 'outline', 'gradient'] as const;
const colors = [
  'accent',
  'neutral',
  'red',
  'orange',
  'yellow',
  'lime',
  'green',
  'cyan',
  'blue',
  'purple',
  'pink',
] as const;

export function Palette() {
  return (
    <div className="@container">
      <div className="grid max-w-4xl gap-x-8 gap-y-4 @md:grid-cols-2 @3xl:grid-cols-4">
        {colors.flatMap((color) =>
          variants.map((variant) => (
            <ThemeProvider key={color + variant} color={color} variant={variant}>
              <div className="flex items-end gap-3">
                <Slider label={color} defaultValue={65} />
                <Button size="sm">{variant}</Button>
              </div>
            </ThemeProvider>
          )),
        )}
      </div>
    </div>
  );
}
