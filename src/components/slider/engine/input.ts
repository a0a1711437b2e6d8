import type { ChangeEvent, FocusEvent, KeyboardEvent } from 'react';
import { fieldsOf } from '../../../dom/form.js';
import type { Controller } from './Controller.js';
import type { Handle, InputProps } from './types.js';

const ARROWS: Record<string, [axis: 'x' | 'y', sign: number]> = {
  ArrowRight: ['x', 1],
  ArrowLeft: ['x', -1],
  ArrowUp: ['y', 1],
  ArrowDown: ['y', -1],
};

/** What a key does to a handle, if anything. */
function commandFor(slider: Controller, handle: Handle, event: KeyboardEvent) {
  const { rules } = slider;
  const arrow = ARROWS[event.key];
  if (arrow) {
    const sign = arrow[1] * slider.signOf(arrow[0], event.currentTarget);
    return () => slider.step('key', handle, sign, event.shiftKey);
  }

  switch (event.key) {
    case 'PageUp':
      return () => slider.step('key', handle, 1, true);
    case 'PageDown':
      return () => slider.step('key', handle, -1, true);
    case 'Home':
      return () => slider.act('key', slider.moveTo(handle, rules.axis.min));
    case 'End':
      return () => slider.act('key', slider.moveTo(handle, rules.axis.max));
  }

  if (!slider.props.allowsThumbEditing || handle === 'range') return;
  switch (event.key) {
    case 'Enter':
    case 'Insert':
    case '+':
      return () => slider.addBeside(handle);
    case 'Delete':
    case 'Backspace':
      return () => slider.act('once', { type: 'remove', thumb: handle });
  }
}

/** The handlers of a handle's native input: focus, keys and assistive technology. */
export function inputHandlers(slider: Controller, handle: Handle): InputProps {
  if (!slider.handlers.has(handle)) slider.handlers.set(handle, createHandlers(slider, handle));
  return slider.handlers.get(handle)!;
}

function createHandlers(slider: Controller, handle: Handle): InputProps {
  return {
    ref(input) {
      if (!input) return void slider.inputs.delete(handle);
      slider.inputs.set(handle, input);
      slider.joinForm(input);
    },

    // The error shows in place of the browser's bubble, so the focusing falls to us.
    onInvalid(event) {
      event.preventDefault();
      slider.remember({ isEdited: true });
      const input = event.currentTarget;
      const fields = fieldsOf(input.form);
      if (fields.find((field) => field.willValidate && !field.validity.valid) === input)
        input.focus();
    },

    onFocus: ({ currentTarget }) =>
      slider.remember({
        focused: handle,
        active: handle === 'range' ? slider.memory.active : handle,
        isFocusVisible: currentTarget.matches(':focus-visible'),
      }),

    onBlur({ relatedTarget }: FocusEvent) {
      // Focus follows a swapped thumb without ending the key press that moved it.
      if ([...slider.inputs.values()].some((input) => input === relatedTarget)) return;
      slider.remember({ focused: undefined });
      slider.store.end('key');
    },

    onKeyDown(event) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const command = commandFor(slider, handle, event);
      if (!command) return;
      event.preventDefault();
      event.stopPropagation();
      if (slider.store.source === 'drag') return;
      slider.remember({ isFocusVisible: true });
      command();
    },

    onKeyUp({ key }) {
      if (key !== 'Shift') slider.store.end('key');
    },

    // A touch screen reader nudges the input by its own step, which may fall short of a stop.
    onChange({ currentTarget }: ChangeEvent<HTMLInputElement>) {
      const asked = currentTarget.valueAsNumber;
      const index = slider.options.indexOf?.(slider.valueOf(handle));
      const sign = Math.sign(asked - (index ?? slider.valueOf(handle)));
      if (!sign) return;
      if (index !== undefined) return slider.step('once', handle, asked - index);
      const isBeyondNextStop = (asked - slider.stepFrom(handle, sign)) * sign > 0;
      if (isBeyondNextStop) slider.act('once', slider.moveTo(handle, asked));
      else slider.step('once', handle, sign);
    },
  };
}
