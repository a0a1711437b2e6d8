import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';
import { sliderFamily } from '../../control/recipe.js';

export const colorSliderClasses = {
  root: 'detent-color-slider detent-slider',
} as const;

export const colorSliderFamily: Family<typeof colorSliderClasses, typeof sliderFamily> = {
  name: 'colorSlider',
  classes: colorSliderClasses,
  base: sliderFamily,
};

export const colorSliderRecipe: SlotRecipe<typeof colorSliderFamily> =
  /* @__PURE__ */ slotRecipe(colorSliderFamily);
