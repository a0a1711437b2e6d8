import type { Family } from '../../theme/Family.js';
import { SLIDER_SHAPES } from '../../theme/names.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';
import { sliderFamily } from '../../control/recipe.js';

export const seekSliderClasses = {
  root: 'detent-seek-slider detent-slider',
  chapters: 'detent-seek-slider-chapters',
  chapter: 'detent-seek-slider-chapter',
  buffer: 'detent-seek-slider-buffer',
  seekPreview: 'detent-seek-slider-preview',
  thumbnail: 'detent-seek-slider-thumbnail',
} as const;

export const seekSliderFamily: Family<typeof seekSliderClasses, typeof sliderFamily> = {
  name: 'seekSlider',
  classes: seekSliderClasses,
  base: sliderFamily,
  shapes: SLIDER_SHAPES,
};

export const seekSliderRecipe: SlotRecipe<typeof seekSliderFamily> =
  /* @__PURE__ */ slotRecipe(seekSliderFamily);
