import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const numberFieldClasses = {
  root: 'detent-number-field',
  group: 'detent-group',
  input: 'detent-input',
  button: 'detent-button',
  label: 'detent-label',
  description: 'detent-text',
  errorMessage: 'detent-text',
} as const;

export const numberFieldFamily: Family<typeof numberFieldClasses> = {
  name: 'numberField',
  classes: numberFieldClasses,
  shares: ['size', 'color', 'variant'],
};

export const numberFieldRecipe: SlotRecipe<typeof numberFieldFamily> =
  /* @__PURE__ */ slotRecipe(numberFieldFamily);
