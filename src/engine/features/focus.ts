import type { FocusEvent } from 'react';
import type { Handle } from '../../model/values/Model.js';
import type { Control } from '../types.js';

/** Focuses a handle, or else the first thumb that can take focus. */
export function focus(control: Control, handle?: Handle, isFocusVisible = true): void {
  const { model } = control.snapshot;
  const target = handle ?? control.values.findIndex((_, thumb) => !model.isLocked(thumb));
  control.inputs.get(target)?.focus({ preventScroll: true });
  // Browsers guess badly at whether a script's focus came from a pointer.
  control.setUi({ isFocusVisible });
}

/** Gives focus to what a pointer has taken. */
export function focusHeld(control: Control, handle: Handle): void {
  if (control.ask((feature) => feature.focusesOnDrag) !== false) focus(control, handle, false);
}

/** Moves focus after the next render, when the thumb exists and has its new value. */
export function focusLater(control: Control, handle: Handle): void {
  control.setUi({ nextFocus: handle });
}

/** After a swap or an edit, the thumb that the user holds has another index and another input. */
export function followRenumbering(control: Control, thumb: number): void {
  if (control.ui.focused !== undefined) focusLater(control, thumb);
  control.setUi({ active: thumb });
}

/** The thumb that buttons act on. */
export function activeThumb(active: number, count: number): number {
  return Math.min(active, count - 1);
}

/** Catches up with what a render has done to the inputs. */
export function syncFocus(control: Control): void {
  const { focused, isFocusVisible } = control.ui;
  // An input that is disabled or removed loses focus with no blur event, and sees no key come up.
  if (focused !== undefined && control.inputs.get(focused)?.disabled !== false) {
    control.setUi({ focused: undefined });
    if (control.snapshot.state.isDisabled) control.endSoon('key');
  }

  const { nextFocus } = control.snapshot.ui;
  if (nextFocus === undefined) return;
  control.setUi({ nextFocus: undefined });
  focus(control, nextFocus, !!isFocusVisible);
}

/** Focus may have come before hydration, or gone while Suspense or Activity hid the control. */
export function recoverFocus(control: Control): void {
  const [dragged] = control.ui.dragged;
  if (dragged !== undefined) return focusHeld(control, dragged);
  for (const [focused, input] of control.inputs) {
    if ((input.getRootNode() as Document).activeElement !== input) continue;
    if (focused === control.ui.focused) return;
    return control.setUi({ focused, isFocusVisible: input.matches(':focus-visible') });
  }
  control.setUi({ focused: undefined });
}

export function handleFocus(control: Control, handle: Handle, event: FocusEvent): void {
  control.setUi({
    focused: handle,
    active: handle === 'range' ? control.ui.active : handle,
    isFocusVisible: event.currentTarget.matches(':focus-visible'),
  });
}

export function handleBlur(control: Control, { relatedTarget }: FocusEvent): void {
  // Focus follows a swapped thumb without ending the key press that moved it.
  if ([...control.inputs.values()].some((input) => input === relatedTarget)) return;
  control.setUi({ focused: undefined });
  // A commit may be what has moved the focus, as with `autoFocus`.
  control.endSoon('key');
}
