import { clsx } from 'clsx';
import { rangeStrings } from '../intl/rangeStrings.js';
import { useStrings } from '../intl/strings.js';
import { thumbOf, type Handle } from '../model/values/Model.js';
import { clamp, countDecimals, isEndless } from '../model/math/numbers.js';
import { joinRefs } from '../slots/joinRefs.js';
import type { InputProps, SliderThumbData } from './data.js';
import { handleBlur, handleFocus } from './features/focus.js';
import { handleInvalid, joinForm } from './features/form.js';
import { handleKeyDown, handleKeyUp, handleNudge } from './features/keyboard.js';
import { pressProps } from './features/pointer.js';
import { hasRangeHandle } from './features/rangeDrag.js';
import { inputValueOf, speechOf } from './features/speech.js';
import { perControl } from './perControl.js';
import type { Control, Snapshot } from './types.js';

const handlersOf = perControl(() => new Map<Handle, InputProps>());

/** What a handle's input has at every render. */
export function inputHandlers(control: Control, handle: Handle): InputProps {
  const known = handlersOf(control);
  if (!known.has(handle)) {
    known.set(handle, {
      ref(input) {
        if (!input) return void control.inputs.delete(handle);
        control.inputs.set(handle, input);
        joinForm(control, input);
      },
      onFocus: (event) => handleFocus(control, handle, event),
      onBlur: (event) => handleBlur(control, event),
      onKeyDown: (event) => handleKeyDown(control, handle, event),
      onKeyUp: (event) => handleKeyUp(control, event),
      onChange: (event) => handleNudge(control, handle, event),
      onInvalid: (event) => handleInvalid(control, event),
    });
  }
  return known.get(handle)!;
}

export function inputIdOf({ control, props }: Snapshot, handle: Handle): string {
  return (handle === 0 && props.inputId) || `${control.id}-${handle}`;
}

interface Own {
  label: string | undefined;
  text: string;
  name?: string;
  isDisabled: boolean;
}

/** The native input that carries a handle's focus, keys and speech. */
function inputPropsOf(snapshot: Snapshot, handle: Handle, own: Own): InputProps {
  const { control, props, model, state, ids, labelledBy, validation } = snapshot;
  const { min, resolution = 1, indexOf = Number } = model.axisOf(thumbOf(handle));
  const [low, high] = model.reach(state.values, handle);
  // A browser would round the value onto a step that has no exact decimal form.
  const isInexact = isEndless(resolution) || isEndless(min) || countDecimals(resolution) > 14;
  const id = inputIdOf(snapshot, handle);
  const handlers = inputHandlers(control, handle);

  return {
    id,
    type: 'range',
    min: indexOf(low),
    max: indexOf(high),
    step: isInexact ? 'any' : resolution,
    value: indexOf(inputValueOf(snapshot, thumbOf(handle))),
    name: own.name,
    form: props.form,
    disabled: own.isDisabled,
    'aria-label': own.label,
    'aria-labelledby': own.label && labelledBy ? `${id} ${labelledBy}` : labelledBy,
    'aria-describedby':
      clsx(ids.description, validation.isInvalid && ids.error, props['aria-describedby']) ||
      undefined,
    'aria-details': props['aria-details'],
    'aria-valuetext': own.text,
    'aria-orientation': snapshot.kind.geometry.orientationOf?.(handle) ?? state.orientation,
    'aria-invalid': validation.isInvalid || undefined,
    'aria-readonly': state.isReadOnly || undefined,
    'aria-required': props.isRequired || undefined,
    'aria-keyshortcuts': handle === 'range' ? undefined : shortcutsOf(snapshot),
    ...handlers,
    ref:
      handle === 0 ? (joinRefs(handlers.ref, props.inputRef) as InputProps['ref']) : handlers.ref,
  };
}

function shortcutsOf({ kind }: Snapshot) {
  return clsx(kind.features.map((feature) => feature.shortcuts)) || undefined;
}

/** Where a thumb is drawn, which a feature may take off its value. */
export function drawnPositionOf({ kind, model, state }: Snapshot, index: number): number {
  let value = state.values[index]!;
  for (const feature of kind.features) value = feature.draw?.(value, index) ?? value;
  const position = clamp(model.axisOf(index).toPosition(value), 0, 1);
  return kind.geometry.isInverted(index) ? 1 - position : position;
}

function entryNameOf({ props, state }: Snapshot, index: number) {
  if (index === 0) return props.startName || props.name;
  return (index === state.values.length - 1 && props.endName) || props.name;
}

/** All about one thumb. `name` is the thumb's own name for its form entry, if it has one. */
export function thumbDataOf(
  snapshot: Snapshot,
  index: number,
  name: string | undefined = entryNameOf(snapshot, index),
): SliderThumbData {
  const { control, props, kind, ui, state } = snapshot;
  const { codec } = kind;
  const value = state.values[index]!;
  const text = state.getThumbValueLabel(index);
  const isDisabled = state.isDisabled || !state.isThumbEditable(index);
  const isFocused = ui.focused === index && !isDisabled;

  // A range input can hold only a number.
  const needsHiddenInput = !!name && (state.isEmpty || !!codec.toEntry);
  const entry = needsHiddenInput ? (codec.toEntry ?? String)(value, index) : undefined;

  return {
    index,
    value,
    text,
    position: drawnPositionOf(snapshot, index),
    isDisabled,
    isDragging: state.isThumbDragging(index),
    isFocused,
    isFocusVisible: isFocused && !!ui.isFocusVisible,
    isRemoving: ui.removing === index,
    thumbProps: pressProps(control, { thumb: index }),
    inputProps: inputPropsOf(snapshot, index, {
      label: codec.nameThumb?.(index, state.values.length),
      text: speechOf(snapshot, index, text),
      name: needsHiddenInput ? undefined : name,
      isDisabled,
    }),
    hiddenInputProps:
      entry === undefined
        ? undefined
        : {
            type: 'hidden',
            name,
            form: props.form,
            value: state.isEmpty ? '' : entry,
            disabled: isDisabled,
          },
  };
}

/** The input that moves the whole range by keyboard. */
export function useRangeInputProps(snapshot: Snapshot): InputProps | undefined {
  const { state, kind } = snapshot;
  const translate = useStrings(rangeStrings, kind.locale.locale);
  if (!hasRangeHandle(snapshot)) return undefined;
  return inputPropsOf(snapshot, 'range', {
    label: translate('range'),
    text: state.getFormattedValue(),
    isDisabled: state.isDisabled || state.values.some((_, thumb) => !state.isThumbEditable(thumb)),
  });
}
