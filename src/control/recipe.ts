import type { Family } from '../theme/Family.js';
import { SLIDER_SHAPES } from '../theme/names.js';
import { slotRecipe, type SlotRecipe } from '../theme/recipe.js';

export const sliderClasses = {
  root: 'detent-slider',
  track: 'detent-slider-track',
  fill: 'detent-slider-fill',
  thumb: 'detent-slider-thumb',
  output: 'detent-slider-output',
  tooltip: 'detent-slider-tooltip',
  preview: 'detent-slider-preview',
  marks: 'detent-slider-marks',
  mark: 'detent-slider-mark',
  markLabel: 'detent-slider-mark-label',
  segments: 'detent-slider-segments',
  segment: 'detent-slider-segment',
  range: 'detent-slider-range',
  histogram: 'detent-slider-histogram',
  histogramBar: 'detent-slider-histogram-bar',
  label: 'detent-label',
  description: 'detent-text',
  errorMessage: 'detent-text',
} as const;

export const sliderFamily: Family<typeof sliderClasses> = {
  name: 'slider',
  classes: sliderClasses,
  shapes: SLIDER_SHAPES,
};

export const sliderRecipe: SlotRecipe<typeof sliderFamily> =
  /* @__PURE__ */ slotRecipe(sliderFamily);

export const rangeSliderFamily: Family = {
  name: 'rangeSlider',
  base: sliderFamily,
  classes: { root: 'detent-range-slider detent-slider' },
  shapes: SLIDER_SHAPES,
};

export const rangeSliderRecipe: SlotRecipe<typeof sliderFamily> = /* @__PURE__ */ slotRecipe(
  rangeSliderFamily as typeof sliderFamily,
);
