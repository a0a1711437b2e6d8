import { Slider, sliderRecipe, ThemeProvider } from 'detent-ui';
import { Moon, Sun, Volume2 } from 'lucide-react';
import { tv } from 'tailwind-variants/lite';

const overTrack = 'pointer-events-none z-4 row-start-1 text-[0.9375rem] text-inherit';

const slider = tv({
  extend: sliderRecipe,
  slots: {
    root: [
      'isolate grid grid-cols-[minmax(0,1fr)_auto] items-center',
      '[--detent-slider-thumb-size:0px] [--detent-slider-track-size:3.5rem]',
    ],
    label: [overTrack, 'col-start-1 flex items-center gap-3 ps-4.5 font-semibold'],
    output: [overTrack, 'col-start-2 pe-5 font-medium'],
    track: [
      'col-span-full row-start-1 my-0 cursor-ew-resize overflow-clip rounded-[1.125rem] bg-current/7',
      'outline-offset-2 has-data-focus-visible:outline-2',
    ],
    // A tint, so that the text can be read on both sides of its edge.
    fill: 'rounded-none opacity-35',
    thumb: 'h-full w-0.5 cursor-[inherit] rounded-none border shadow-none outline-none',
    description: 'col-span-full',
    errorMessage: 'col-span-full',
  },
});

const recipes = { slider };
const percent = { style: 'unit', unit: 'percent' } as const;

const settings = [
  { name: 'Brightness', Icon: Sun, color: 'orange', value: 72 },
  { name: 'Volume', Icon: Volume2, color: 'blue', value: 48 },
  { name: 'Night light', Icon: Moon, color: 'purple', value: 60 },
] as const;

export function Bar() {
  return (
    <ThemeProvider recipes={recipes}>
      <div className="grid max-w-sm gap-3">
        {settings.map(({ name, Icon, color, value }) => (
          <Slider
            key={name}
            label={
              <>
                <Icon aria-hidden className="size-5 shrink-0" />
                {name}
              </>
            }
            color={color}
            defaultValue={value}
            formatOptions={percent}
          />
        ))}
      </div>
    </ThemeProvider>
  );
}
