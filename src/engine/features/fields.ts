import type { NumberFieldProps } from 'react-aria-components/NumberField';
import { moveTo, type Intent } from '../../model/Model.js';
import { perControl } from '../perControl.js';
import type { Control, Snapshot } from '../types.js';

const typingOf = perControl(() => ({ isTyped: false }));

/** A field goes on to put its old text back, which a render during its `onChange` would leave there. */
export function commitFromField(control: Control, intent: Intent): void {
  control.quietly(() => control.act('field', intent));
  queueMicrotask(() => control.store.end('field'));
}

/** Binds a React Aria `NumberField` to a thumb. */
export function linkedField(snapshot: Snapshot, thumb: number): NumberFieldProps {
  const { control, kind, model, state, labelledBy } = snapshot;
  const { resolution = 1 } = model.axisOf(thumb);
  const [minValue, maxValue] = model.reach(state.values, thumb);
  const value = state.isEmpty ? NaN : state.values[thumb]!;
  const typing = typingOf(control);

  return {
    value,
    // A form reset then leaves the field as it is, and the control resets them both.
    defaultValue: value,
    minValue,
    maxValue,
    step: resolution,
    isDisabled: state.isDisabled || !state.isThumbEditable(thumb),
    isReadOnly: state.isReadOnly,
    'aria-label': kind.codec.nameThumb?.(thumb, state.values.length),
    'aria-labelledby': labelledBy,
    onInput: () => void (typing.isTyped = true),
    onBlur: () => queueMicrotask(() => (typing.isTyped = false)),
    onChange(next) {
      const distance = next - control.values[thumb]!;
      // The field's own arrows move by its step, which may fall short of the next stop.
      const isNudge = !typing.isTyped && distance !== 0 && Math.abs(distance) < resolution * 1.5;
      typing.isTyped = false;
      if (Number.isNaN(next)) return;
      const intent = isNudge ? control.stepOf(thumb, Math.sign(distance)) : moveTo(thumb, next);
      commitFromField(control, intent);
    },
  };
}
