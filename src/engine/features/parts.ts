import type { Control } from '../types.js';

/* What parts tell their control about themselves. */

export function setThumbDisabled(control: Control, thumb: number, isDisabled: boolean): void {
  const { disabled } = control.memory;
  if (disabled.includes(thumb) === isDisabled) return;
  const others = disabled.filter((index) => index !== thumb);
  control.remember({ disabled: isDisabled ? [...others, thumb] : others });
}

export function setMarkLabel(control: Control, value: number, text: string | undefined): void {
  if (control.memory.markLabels?.get(value) === text) return;
  const markLabels = new Map(control.memory.markLabels);
  if (text) markLabels.set(value, text);
  else markLabels.delete(value);
  control.remember({ markLabels });
}
