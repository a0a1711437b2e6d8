import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const dateFieldClasses = {
  root: 'detent-date-field',
  input: 'detent-date-input',
  segment: 'detent-date-segment',
  label: 'detent-label',
  description: 'detent-text',
  errorMessage: 'detent-text',
} as const;

export const dateFieldFamily: Family<typeof dateFieldClasses> = {
  name: 'dateField',
  classes: dateFieldClasses,
  shares: ['size', 'color', 'variant'],
};

export const dateFieldRecipe: SlotRecipe<typeof dateFieldFamily> =
  /* @__PURE__ */ slotRecipe(dateFieldFamily);

export const dateRangePickerClasses = {
  root: 'detent-date-range-picker',
  group: 'detent-group',
  fields: 'detent-date-range-picker-fields',
  popover: 'detent-popover',
  button: 'detent-button',
  label: 'detent-label',
  description: 'detent-text',
  errorMessage: 'detent-text',
} as const;

export const dateRangePickerFamily: Family<typeof dateRangePickerClasses> = {
  name: 'dateRangePicker',
  classes: dateRangePickerClasses,
  shares: ['size', 'color', 'variant'],
};

export const dateRangePickerRecipe: SlotRecipe<typeof dateRangePickerFamily> =
  /* @__PURE__ */ slotRecipe(dateRangePickerFamily);

export const rangeCalendarClasses = {
  root: 'detent-range-calendar',
  month: 'detent-calendar-month',
  heading: 'detent-calendar-heading',
  grid: 'detent-calendar-grid',
  cell: 'detent-calendar-cell',
  errorMessage: 'detent-text',
  button: 'detent-button',
} as const;

export const rangeCalendarFamily: Family<typeof rangeCalendarClasses> = {
  name: 'rangeCalendar',
  classes: rangeCalendarClasses,
  shares: ['size', 'color', 'variant'],
};

export const rangeCalendarRecipe: SlotRecipe<typeof rangeCalendarFamily> =
  /* @__PURE__ */ slotRecipe(rangeCalendarFamily);
