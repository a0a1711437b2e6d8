import { buttonRecipe, sliderRecipe, type ThemeProviderProps } from 'detent-ui';
import { tv } from 'tailwind-variants/lite';
import { recipes as hairline } from '../recipes/examples/Hairline.js';

const fader = {
  slider: tv({
    extend: sliderRecipe,
    slots: {
      label: 'font-mono text-xs uppercase',
      output: 'font-mono text-xs',
      track: 'rounded-none',
      fill: 'rounded-none',
      thumb: 'h-6 w-2.5 rounded-xs',
    },
  }),
  button: tv({ extend: buttonRecipe, base: 'rounded-none font-mono uppercase' }),
};

/** Sets of recipes to try on every component. */
export const LOOKS: Record<string, ThemeProviderProps['recipes']> = {
  None: undefined,
  Hairline: hairline,
  Fader: fader,
};
