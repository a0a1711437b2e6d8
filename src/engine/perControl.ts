import type { Control } from './types.js';

/** Gives a feature state of its own in each control. It is made on first use. */
export function perControl<T>(create: (control: Control) => T): (control: Control) => T {
  return (control) => {
    if (!control.states.has(create)) control.states.set(create, create(control));
    return control.states.get(create) as T;
  };
}
