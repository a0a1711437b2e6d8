import type { SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { fieldsOf, fireChange, markChanged, resetWithForm } from '../../dom/form.js';
import type { Control, Snapshot } from '../types.js';
import type { Stop } from '../../dom/listen.js';
import { perControl } from '../perControl.js';

/** The last render of each control to have finished its commit. */
const committed = new WeakMap<Control, Snapshot>();

function reset(control: Control) {
  const { kind, model, ui, resetTo, serverErrors } = control.snapshot;
  // React resets a form as it commits the result of an action, whose errors are yet to be read.
  const isAfterAction = committed.get(control) !== control.snapshot;
  for (const feature of control.features) feature.onInput?.(control);
  control.withoutFlush(() => {
    if (kind.externalStore?.reset) kind.externalStore.reset(control);
    else control.store.reset(resetTo && model.repair(resetTo));
  });
  control.setUi({ isEdited: false, dismissed: isAfterAction ? ui.dismissed : serverErrors });
}

interface Membership {
  message: string;
  /** The id of the form that the input was told to belong to. */
  form: string | undefined;
  leave: Stop | undefined;
}

const formStateOf = perControl((control) => ({
  members: new Map<HTMLInputElement, Membership>(),
  onReset: () => reset(control),
}));

/** An input's ref does not undo this, since one that React has hidden still belongs to its form. */
export function joinForm(control: Control, input: HTMLInputElement): void {
  const { blockingMessage: message, props } = control.snapshot;
  const { members, onReset } = formStateOf(control);
  const known = members.get(input);
  if (known?.message === message && known.form === props.form) return;
  // Every input carries the message, since a disabled one would not block submitting.
  if (message !== (known?.message ?? '')) input.setCustomValidity(message);
  known?.leave?.();
  members.set(input, { message, form: props.form, leave: resetWithForm(input, onReset) });
}

export function leaveForm(control: Control): void {
  const { members } = formStateOf(control);
  for (const { leave } of members.values()) leave?.();
  members.clear();
}

/** Makes a change that is no gesture, such as muting, and tells the form if its entry changes. */
export function changeForForm(control: Control, change: () => void): void {
  const input = control.inputs.get(0);
  const before = input?.value;
  flushSync(change);
  if (!input?.form || input.value === before) return;
  markChanged(input);
  fireChange(input, 'input');
  fireChange(input, 'change');
}

export function syncForm(control: Control): void {
  committed.set(control, control.snapshot);
  for (const input of control.inputs.values()) joinForm(control, input);
}

/** The error shows in place of the browser's bubble, so the focusing falls to us. */
export function handleInvalid(control: Control, event: SyntheticEvent<HTMLInputElement>): void {
  event.preventDefault();
  control.setUi({ isEdited: true });
  const input = event.currentTarget;
  const first = fieldsOf(input.form).find((field) => field.willValidate && !field.validity.valid);
  if (first === input) input.focus();
}
