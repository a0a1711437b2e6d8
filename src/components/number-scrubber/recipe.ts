import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const numberScrubberClasses = {
  root: 'detent-number-scrubber',
  group: 'detent-group',
  input: 'detent-input',
  label: 'detent-label',
  description: 'detent-text',
  errorMessage: 'detent-text',
} as const;

export const numberScrubberFamily: Family<typeof numberScrubberClasses> = {
  name: 'numberScrubber',
  classes: numberScrubberClasses,
  shares: ['size', 'color', 'variant'],
};

export const numberScrubberRecipe: SlotRecipe<typeof numberScrubberFamily> =
  /* @__PURE__ */ slotRecipe(numberScrubberFamily);
