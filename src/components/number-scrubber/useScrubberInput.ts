import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { isOwnEvent } from '../../dom/form.js';
import { claim, hideFromAncestors } from '../../host/gesture.js';
import type { SliderState } from '../../engine/data.js';
import { surfacePropsOf } from '../../engine/group.js';
import { inputHandlers } from '../../engine/thumbs.js';
import type { Snapshot } from '../../engine/types.js';
import { joinRefs } from '../../slots/joinRefs.js';
import type { InputProps } from '../../parts/field/Input.js';

/** The keys that move the value. The others are the field's, as Home and End are with no bound. */
function isStepKey({ key, shiftKey }: KeyboardEvent, { minValue, maxValue }: SliderState) {
  if (key !== 'Home' && key !== 'End') return /^(Arrow|Page)(Up|Down)$/.test(key);
  return !shiftKey && Number.isFinite(key === 'Home' ? minValue : maxValue);
}

/** What makes the text input of a field the control's own. */
export function useScrubberInput({ control, props, state, translate }: Snapshot): InputProps {
  const { ref, onFocus, onBlur, onKeyDown, onKeyUp, onInvalid } = inputHandlers(control, 0);
  /** Whether the text has been edited since it was last read as a number. */
  const isDirtyRef = useRef(false);

  return {
    ...{ ref: joinRefs(ref, props.inputRef), onFocus, onKeyUp, onInvalid },
    placeholder: state.isEmpty ? translate('notSet') : undefined,
    form: props.form,
    'aria-details': props['aria-details'],
    onBlur(event) {
      isDirtyRef.current = false;
      onBlur?.(event);
    },
    onChange(event) {
      if (isOwnEvent(event.nativeEvent)) return;
      isDirtyRef.current = true;
      // The form hears of the number, once it is committed, and not of each letter.
      hideFromAncestors(event);
    },
    // Before the field's own, so that a held key is one gesture. Edited text is for the field to read.
    onKeyDownCapture(event: KeyboardEvent<HTMLInputElement>) {
      const isStep = isStepKey(event, state);
      if (isStep && !isDirtyRef.current) onKeyDown?.(event);
      if (isStep || event.key === 'Enter') isDirtyRef.current = false;
    },
    // With focus, a press places the caret.
    onPointerDown(event: PointerEvent) {
      if (control.ui.focused === undefined) surfacePropsOf(control).onPointerDown?.(event);
      else claim(event.nativeEvent);
    },
  };
}
