import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const toastClasses = {
  root: 'detent-toast',
  region: 'detent-toast-region',
  text: 'detent-toast-text',
  title: 'detent-text',
  description: 'detent-text',
  icon: 'detent-icon',
  actions: 'detent-toast-actions',
  action: 'detent-button',
  cancel: 'detent-button',
  close: 'detent-button',
  countdown: 'detent-toast-countdown',
  progress: 'detent-toast-progress',
  progressFill: 'detent-toast-progress-fill',
  overflow: 'detent-toast-overflow',
  count: 'detent-text',
  clear: 'detent-button',
} as const;

export const toastFamily: Family<typeof toastClasses> = {
  name: 'toast',
  classes: toastClasses,
  defaults: { variant: 'outline' },
};

export const toastRecipe: SlotRecipe<typeof toastFamily> = /* @__PURE__ */ slotRecipe(toastFamily);
