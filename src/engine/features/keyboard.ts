import type { ChangeEvent, KeyboardEvent } from 'react';
import { isOwnEvent } from '../../dom/form.js';
import { isSameValues } from '../../model/store/Requests.js';
import { moveTo, thumbOf, type Handle, type Intent } from '../../model/values/Model.js';
import type { ScreenAxis } from '../geometry/Geometry.js';
import type { Control } from '../types.js';
import { focusLater } from './focus.js';
import { resetIntent } from './resetValue.js';
import { inputValueOf } from './speech.js';

const ARROWS: Record<string, [axis: ScreenAxis, sign: number]> = {
  ArrowRight: ['x', 1],
  ArrowLeft: ['x', -1],
  ArrowUp: ['y', 1],
  ArrowDown: ['y', -1],
};

/** What a key that moves a handle asks for, and which handle that is. */
function moveOfKey(control: Control, focused: Handle, event: KeyboardEvent): [Handle, Intent?] {
  const { kind, model } = control.snapshot;
  const aim = (axis: ScreenAxis) =>
    kind.geometry.aim(control.surface ?? event.currentTarget, axis, focused);

  const arrow = ARROWS[event.key];
  if (arrow) {
    const { handle, sign } = aim(arrow[0]);
    return [handle, control.stepOf(handle, arrow[1] * sign, event.shiftKey)];
  }
  // As in a text, the page keys go with the up and down arrows, and Home and End with the others.
  if (event.key === 'PageUp' || event.key === 'PageDown') {
    const { handle } = aim('y');
    return [handle, control.stepOf(handle, event.key === 'PageUp' ? 1 : -1, true)];
  }
  if (event.key === 'Home' || event.key === 'End') {
    const { handle } = aim('x');
    const [min, max] = model.limitsOf(thumbOf(handle));
    return [handle, moveTo(handle, event.key === 'Home' ? min : max)];
  }
  return [focused];
}

/** What any other key asks for. Each press of one is a whole gesture. */
function commandOfKey(control: Control, handle: Handle, key: string): Intent | undefined {
  const own = control.ask((feature) => feature.intentOfKey?.(control, handle, key));
  return own ?? (key === 'Backspace' ? resetIntent(control) : undefined);
}

/** A touch screen reader nudges the input by its own step, which may fall short of a stop. */
function intentOfNudge(control: Control, handle: Handle, input: HTMLInputElement) {
  const asked = input.valueAsNumber;
  const { model, state } = control.snapshot;
  const thumb = thumbOf(handle);
  const axis = model.axisOf(thumb);
  const shown = inputValueOf(control.snapshot, thumb);
  const distance = asked - (axis.indexOf?.(shown) ?? shown);
  // The input rounds a value that is between its steps, which is no nudge in itself.
  const rounding = (Number(input.step) || 0) / 2;
  if (!distance || (distance > -rounding && distance <= rounding)) return undefined;
  if (axis.indexOf) return control.stepOf(handle, distance);
  const sign = Math.sign(distance);
  const isBeyondNextStop = (asked - axis.step(shown, sign)) * sign > 0;
  // Between stops, or across the top of a loop, the next may be nearer than a step of the input.
  const isOneStep = Math.abs(distance) <= (axis.resolution ?? 0) * 1.5;
  if (!isBeyondNextStop || isOneStep) return control.stepOf(handle, sign);
  // The value may have played on from what the input holds.
  return moveTo(handle, asked + (state.values[thumb]! - shown));
}

export function handleKeyDown(control: Control, handle: Handle, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const [moved, move] = moveOfKey(control, handle, event);
  const intent = move ?? commandOfKey(control, handle, event.key);
  if (!intent) return;
  event.preventDefault();
  event.stopPropagation();
  if (control.store.source === 'drag') return;

  control.setUi({ isFocusVisible: true });
  if (move) control.act('key', move, event.nativeEvent);
  else control.commit('key', intent, event.nativeEvent);
  // A screen reader speaks only the input that has focus.
  if (moved !== handle) focusLater(control, moved);
}

export function handleKeyUp(control: Control, { key }: KeyboardEvent): void {
  if (key !== 'Shift') control.store.end('key');
}

/** Assistive technology has changed the native input. */
export function handleNudge(
  control: Control,
  handle: Handle,
  event: ChangeEvent<HTMLInputElement>,
): void {
  if (isOwnEvent(event.nativeEvent)) return;
  const before = control.store.expected;
  const intent = intentOfNudge(control, handle, event.currentTarget);
  if (intent) control.commit('native', intent, event.nativeEvent);
  // The form hears this very event, so it must not if nothing has changed.
  if (isSameValues(before, control.store.expected)) event.stopPropagation();
}
