import type { Control } from '../types.js';

/* What parts tell their control about themselves. */

export function setThumbDisabled(control: Control, thumb: number, isDisabled: boolean): void {
  const { disabled } = control.ui;
  if (disabled.includes(thumb) === isDisabled) return;
  const others = disabled.filter((index) => index !== thumb);
  control.setUi({ disabled: isDisabled ? [...others, thumb] : others });
}

export function setMarkLabel(control: Control, value: number, text: string | undefined): void {
  if (control.ui.markLabels?.get(value) === text) return;
  const markLabels = new Map(control.ui.markLabels);
  if (text) markLabels.set(value, text);
  else markLabels.delete(value);
  control.setUi({ markLabels });
}
