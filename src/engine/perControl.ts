import type { Control } from './types.js';

/** Gives a feature state of its own in each control. It is made on first use. */
export function perControl<T>(create: (control: Control) => T): (control: Control) => T {
  const states = new WeakMap<Control, T>();
  return (control) => {
    if (!states.has(control)) states.set(control, create(control));
    return states.get(control)!;
  };
}
