import type { Family } from '../../theme/Family.js';
import { DIAL_SHAPES } from '../../theme/names.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const dialClasses = {
  root: 'detent-dial detent-slider',
  track: 'detent-dial-track',
  fill: 'detent-dial-fill',
  thumb: 'detent-dial-thumb detent-slider-thumb',
  marks: 'detent-dial-marks',
  mark: 'detent-dial-mark detent-slider-mark',
  markLabel: 'detent-dial-mark-label',
  range: 'detent-dial-range',
  output: 'detent-slider-output',
  tooltip: 'detent-slider-tooltip',
  label: 'detent-label',
  description: 'detent-text',
  errorMessage: 'detent-text',
} as const;

export const dialFamily: Family<typeof dialClasses> = {
  name: 'dial',
  classes: dialClasses,
  shapes: DIAL_SHAPES,
};

export const dialRecipe: SlotRecipe<typeof dialFamily> = /* @__PURE__ */ slotRecipe(dialFamily);
