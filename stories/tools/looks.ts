import { buttonRecipe, type ThemeProviderProps } from 'detent-ui';
import { tv } from 'tailwind-variants/lite';
import { recipes as faderSlider } from '../recipes/examples/Fader.js';

const fader = {
  ...faderSlider,
  button: tv({ extend: buttonRecipe, base: 'rounded-none font-mono uppercase' }),
};

/** Sets of recipes to try on every component. */
export const LOOKS: Record<string, ThemeProviderProps['recipes']> = {
  None: undefined,
  Fader: fader,
};
