import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const textClasses = {
  root: 'detent-text',
  label: 'detent-label',
  icon: 'detent-icon',
} as const;

export const textFamily: Family<typeof textClasses> = {
  name: 'text',
  classes: textClasses,
};

export const textRecipe: SlotRecipe<typeof textFamily> = /* @__PURE__ */ slotRecipe(textFamily);
