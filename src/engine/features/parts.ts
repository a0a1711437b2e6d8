import type { Control } from '../types.js';

/* What parts tell their control about themselves. */

export function setThumbDisabled(control: Control, thumb: number, isDisabled: boolean): void {
  const { disabled } = control.ui;
  if (disabled.includes(thumb) === isDisabled) return;
  const others = disabled.filter((index) => index !== thumb);
  control.setUi({ disabled: isDisabled ? [...others, thumb] : others });
}
