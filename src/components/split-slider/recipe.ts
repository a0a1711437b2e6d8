import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';
import { sliderFamily } from '../../control/recipe.js';

export const splitSliderClasses = {
  root: 'detent-split-slider detent-slider',
  segment: 'detent-split-slider-segment',
  name: 'detent-split-slider-name',
  share: 'detent-split-slider-share',
  legend: 'detent-split-slider-legend',
  legendEntry: 'detent-split-slider-legend-entry',
  swatch: 'detent-split-slider-swatch',
  caption: 'detent-split-slider-caption',
} as const;

export const splitSliderFamily: Family<typeof splitSliderClasses, typeof sliderFamily> = {
  name: 'splitSlider',
  classes: splitSliderClasses,
  base: sliderFamily,
};

export const splitSliderRecipe: SlotRecipe<typeof splitSliderFamily> =
  /* @__PURE__ */ slotRecipe(splitSliderFamily);
