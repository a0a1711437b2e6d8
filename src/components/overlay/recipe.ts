import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const popoverClasses = {
  root: 'detent-popover',
} as const;

export const popoverFamily: Family<typeof popoverClasses> = {
  name: 'popover',
  classes: popoverClasses,
  shares: ['size', 'color', 'variant'],
};

export const popoverRecipe: SlotRecipe<typeof popoverFamily> =
  /* @__PURE__ */ slotRecipe(popoverFamily);

export const tooltipClasses = {
  root: 'detent-tooltip',
  arrow: 'detent-tooltip-arrow',
} as const;

export const tooltipFamily: Family<typeof tooltipClasses> = {
  name: 'tooltip',
  classes: tooltipClasses,
  defaults: { color: 'neutral' },
  shares: [],
};

export const tooltipRecipe: SlotRecipe<typeof tooltipFamily> =
  /* @__PURE__ */ slotRecipe(tooltipFamily);
