import { RangeSlider, Slider, sliderRecipe, ThemeProvider } from 'detent-ui';
import { tv } from 'tailwind-variants/lite';

const slider = tv({
  extend: sliderRecipe,
  slots: {
    root: 'group/slider gap-y-0 [--detent-slider-thumb-size:0.75rem] [--detent-slider-track-size:1px]',
    label: 'text-[0.6875rem] tracking-[0.14em] uppercase',
    output: 'text-xl font-light text-inherit',
    track: 'rounded-none bg-current/25',
    fill: '-top-px rounded-none',
    thumb: [
      'border-6 opacity-0 shadow-none',
      'group-focus-within/slider:opacity-100 group-hover/slider:opacity-100 data-dragging:opacity-100',
      'any-pointer-coarse:opacity-100 forced-colors:opacity-100',
    ],
  },
  defaultVariants: { color: 'neutral' },
});

export const recipes = { slider };

export function Hairline() {
  return (
    <ThemeProvider recipes={recipes}>
      <div className="grid max-w-sm gap-5">
        <Slider label="Grain" defaultValue={35} />
        <RangeSlider label="Levels" maxValue={255} defaultValue={[48, 210]} />
      </div>
    </ThemeProvider>
  );
}
