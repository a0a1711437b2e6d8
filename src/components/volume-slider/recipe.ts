import type { Family } from '../../theme/Family.js';
import { SLIDER_SHAPES } from '../../theme/names.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';
import { sliderFamily } from '../../control/recipe.js';

export const volumeSliderClasses = {
  root: 'detent-volume-slider detent-slider',
  button: 'detent-button',
} as const;

export const volumeSliderFamily: Family<typeof volumeSliderClasses, typeof sliderFamily> = {
  name: 'volumeSlider',
  classes: volumeSliderClasses,
  base: sliderFamily,
  shapes: SLIDER_SHAPES,
};

export const volumeSliderRecipe: SlotRecipe<typeof volumeSliderFamily> =
  /* @__PURE__ */ slotRecipe(volumeSliderFamily);
