import { Slider, sliderRecipe, ThemeProvider } from 'detent-ui';
import { tv } from 'tailwind-variants/lite';

const slider = tv({
  extend: sliderRecipe,
  slots: {
    root: '[--detent-slider-thumb-size:2rem] [--detent-slider-track-size:0.25rem]',
    label: 'font-mono text-xs uppercase',
    output: 'font-mono text-xs',
    track: 'bg-current/25',
    // A cap with a line across it, as on a mixing desk.
    thumb: [
      'h-5 rounded-sm border border-zinc-500 shadow-md',
      'bg-[linear-gradient(90deg,#52525b,#18181b_47%,#fff_0_53%,#3f3f46_0,#18181b)]',
      'data-[orientation=vertical]:h-8 data-[orientation=vertical]:w-6',
      'data-[orientation=vertical]:bg-[linear-gradient(#52525b,#18181b_47%,#fff_0_53%,#3f3f46_0,#18181b)]',
    ],
  },
});

export const recipes = { slider };

const channels = [
  { name: 'Kick', color: 'red', level: -4 },
  { name: 'Bass', color: 'orange', level: -12 },
  { name: 'Keys', color: 'green', level: -22 },
  { name: 'Voice', color: 'blue', level: 0 },
] as const;

export function Fader() {
  return (
    <ThemeProvider recipes={recipes}>
      <div className="flex gap-3">
        {channels.map(({ name, color, level }) => (
          <Slider
            key={name}
            label={name}
            color={color}
            orientation="vertical"
            minValue={-48}
            maxValue={6}
            defaultValue={level}
            formatValue={(value) => `${value} dB`}
            className="h-60 w-14"
          />
        ))}
      </div>
    </ThemeProvider>
  );
}
