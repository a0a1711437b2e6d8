import { sliderFamily } from '../../control/recipe.js';
import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const dateSliderClasses = {
  root: 'detent-date-slider detent-slider',
  scale: 'detent-date-slider-scale',
  ticks: 'detent-date-slider-ticks',
  tickLabel: 'detent-date-slider-tick-label',
  unavailable: 'detent-date-slider-unavailable',
  viewport: 'detent-date-slider-viewport',
  unitPicker: 'detent-date-slider-unit-picker detent-choices',
  choice: 'detent-choice',
  choiceIndicator: 'detent-choice-indicator',
} as const;

export const dateSliderFamily: Family<typeof dateSliderClasses, typeof sliderFamily> = {
  name: 'dateSlider',
  classes: dateSliderClasses,
  base: sliderFamily,
};

export const dateSliderRecipe: SlotRecipe<typeof dateSliderFamily> =
  /* @__PURE__ */ slotRecipe(dateSliderFamily);

export const dateRangeSliderClasses = {
  root: 'detent-date-range-slider detent-date-slider detent-slider',
  presets: 'detent-date-range-slider-presets detent-choices',
} as const;

export const dateRangeSliderFamily: Family<typeof dateRangeSliderClasses, typeof dateSliderFamily> =
  {
    name: 'dateRangeSlider',
    classes: dateRangeSliderClasses,
    base: dateSliderFamily,
  };

export const dateRangeSliderRecipe: SlotRecipe<typeof dateRangeSliderFamily> =
  /* @__PURE__ */ slotRecipe(dateRangeSliderFamily);
