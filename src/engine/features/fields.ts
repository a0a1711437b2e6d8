import type { RefAttributes } from 'react';
import type { NumberFieldProps } from 'react-aria-components/NumberField';
import { isOwnEvent } from '../../dom/form.js';
import { moveTo, type Intent } from '../../model/values/Model.js';
import { perControl } from '../perControl.js';
import type { Control, Snapshot } from '../types.js';
import type { NumberFormat } from '../../intl/numberFormat.js';

type FieldWiring = NumberFieldProps & RefAttributes<HTMLDivElement>;

const typingOf = perControl((control) => {
  const typing = {
    isTyped: false,
    /** The last key or loss of focus in a field. */
    event: undefined as Event | undefined,
    /** A field's own handlers come before any that it is given, and these come before both. */
    ref(field: Element | null) {
      for (const type of ['keydown', 'keyup', 'focusout']) field?.addEventListener(type, note);
      field?.addEventListener('paste', onPaste);
    },
  };
  function note(event: Event) {
    typing.event = event;
    if (event.type !== 'keydown') control.endSoon('field');
  }
  const onPaste = () => void (typing.isTyped = true);
  return typing;
});

/** What a field is answering: Enter or a blur, which read its text, or a key that steps it. */
function occasionIn(control: Control): 'read' | 'step' | undefined {
  const { event } = typingOf(control);
  if (!event || event.eventPhase === event.NONE) return undefined;
  return event.type === 'focusout' || (event as KeyboardEvent).key === 'Enter' ? 'read' : 'step';
}

/** Whether one of a control's fields holds text that is yet to be read. */
export function isTyping(control: Control): boolean {
  return typingOf(control).isTyped;
}

export function commitFromField(control: Control, intent: Intent): void {
  // A held key is one gesture, which ends as it comes up.
  if (occasionIn(control) === 'step') return void control.act('field', intent);
  // A field goes on to put its old text back, which a render during its `onChange` would leave there.
  control.withoutFlush(() => control.act('field', intent));
  control.endSoon('field');
}

/** A format that a field can read back, and that tells the stops apart unless it is the user's. */
function optionsOf({ options, digits }: NumberFormat) {
  if (options) return options.notation ? { ...options, notation: undefined } : options;
  // Where the usual three will do, a provider above may still choose the format.
  return digits.maximumFractionDigits > 3 ? digits : undefined;
}

/** Has a React Aria `NumberField` show a thumb's value, and pass on the numbers that a user means. */
export function fieldFor(
  snapshot: Snapshot,
  thumb: number,
  format: NumberFormat,
  onNumber: (next: number, isTyped: boolean) => void,
): FieldWiring {
  const { control, state } = snapshot;
  const value = state.isEmpty ? NaN : format.toShown(state.values[thumb]!);
  const typing = typingOf(control);

  return {
    value,
    // A form reset then leaves the field as it is, and the control resets them both.
    defaultValue: value,
    formatOptions: optionsOf(format),
    isDisabled: state.isDisabled || !state.isThumbEditable(thumb),
    isReadOnly: state.isReadOnly,
    ref: typing.ref,
    onInput: ({ nativeEvent }) => void (typing.isTyped ||= !isOwnEvent(nativeEvent)),
    onBlur: () => queueMicrotask(() => (typing.isTyped = false)),
    onChange(next) {
      const { isTyped } = typing;
      typing.isTyped = false;
      // Its own text is rounded, so tabbing through the field would otherwise change the value.
      const isOwnText = !isTyped && occasionIn(control) === 'read';
      if (!isOwnText && !Number.isNaN(next)) onNumber(format.fromShown(next), isTyped);
    },
  };
}

/** Binds a React Aria `NumberField` to a thumb. */
export function linkedField(snapshot: Snapshot, thumb: number, format: NumberFormat): FieldWiring {
  const { control, kind, model, state, labelledBy } = snapshot;
  const { resolution = 1 } = model.axisOf(thumb);
  const [minValue, maxValue] = model.reach(state.values, thumb).map(format.toShown);

  function onNumber(next: number, isTyped: boolean) {
    const distance = next - state.values[thumb]!;
    // The field's own arrows move by its step, which may fall short of the next stop.
    const isNudge = !isTyped && distance !== 0 && Math.abs(distance) < resolution * 1.5;
    const intent = isNudge ? control.stepOf(thumb, Math.sign(distance)) : moveTo(thumb, next);
    commitFromField(control, intent);
  }

  return {
    ...fieldFor(snapshot, thumb, format, onNumber),
    minValue,
    maxValue,
    step: format.toShown(resolution),
    'aria-label': kind.codec.nameThumb?.(thumb, state.values.length),
    'aria-labelledby': labelledBy,
  };
}
