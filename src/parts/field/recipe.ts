import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const fieldClasses = {
  root: 'detent-group',
  input: 'detent-input',
} as const;

export const fieldFamily: Family<typeof fieldClasses> = {
  name: 'field',
  classes: fieldClasses,
};

export const fieldRecipe: SlotRecipe<typeof fieldFamily> = /* @__PURE__ */ slotRecipe(fieldFamily);
