import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const compareSliderClasses = {
  root: 'detent-compare-slider',
  item: 'detent-compare-slider-item',
  label: 'detent-compare-slider-label',
  divider: 'detent-compare-slider-divider',
  handle: 'detent-compare-slider-handle',
  errorMessage: 'detent-text',
} as const;

export const compareSliderFamily: Family<typeof compareSliderClasses> = {
  name: 'compareSlider',
  classes: compareSliderClasses,
  // What is compared keeps its own looks.
  shares: [],
};

export const compareSliderRecipe: SlotRecipe<typeof compareSliderFamily> =
  /* @__PURE__ */ slotRecipe(compareSliderFamily);
