import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const xyPadClasses = {
  root: 'detent-xy-pad detent-slider',
  area: 'detent-xy-pad-area',
  thumb: 'detent-xy-pad-thumb detent-slider-thumb',
  guide: 'detent-xy-pad-guide',
  output: 'detent-slider-output',
  label: 'detent-label',
  description: 'detent-text',
  errorMessage: 'detent-text',
} as const;

export const xyPadFamily: Family<typeof xyPadClasses> = { name: 'xyPad', classes: xyPadClasses };

export const xyPadRecipe: SlotRecipe<typeof xyPadFamily> = /* @__PURE__ */ slotRecipe(xyPadFamily);
