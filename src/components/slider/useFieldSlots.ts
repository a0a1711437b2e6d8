import { useRef, type ContextType } from 'react';
import { NumberFieldContext, type NumberFieldProps } from 'react-aria-components/NumberField';
import { useAbove, wireSlots } from '../../slots/wiring.js';
import type { SliderThumbData } from './engine/types.js';
import type { Engine } from './engine/Engine.js';

type Fields = ContextType<typeof NumberFieldContext>;

/** Binds a `NumberField` to each thumb, in the slots `0`, `1`… and `start` and `end`. */
export function useFieldSlots(
  { slider, state, thumbs, options, labelledBy }: Engine,
  formatOptions: Intl.NumberFormatOptions | undefined,
): Fields {
  const isTypedRef = useRef(false);

  const fieldFor = ({
    index,
    value,
    isDisabled,
    inputProps,
  }: SliderThumbData): NumberFieldProps => ({
    value,
    // A form reset then leaves the field as it is, and the slider resets them both.
    defaultValue: value,
    minValue: inputProps.min as number,
    maxValue: inputProps.max as number,
    step: options.resolution,
    isDisabled,
    isReadOnly: state.isReadOnly,
    formatOptions,
    'aria-label': inputProps['aria-label'],
    'aria-labelledby': labelledBy,
    onInput: () => void (isTypedRef.current = true),
    onBlur: () => queueMicrotask(() => (isTypedRef.current = false)),
    onChange(next) {
      const distance = next - slider.valueOf(index);
      // The field's own arrows move by its step, which may fall short of the next stop.
      const isNudge = !isTypedRef.current && Math.abs(distance) < options.resolution * 1.5;
      isTypedRef.current = false;
      if (isNudge && distance) slider.step('field', index, Math.sign(distance));
      else slider.act('field', slider.moveTo(index, next));
      // The field goes on to put its old text back, which a render before that would leave there.
      queueMicrotask(() => slider.store.end('field'));
    },
  });

  return wireSlots<Fields>(useAbove(NumberFieldContext), () => {
    const fields = thumbs.map(fieldFor);
    return {
      ...(fields as object),
      ...(fields.length > 1 && { start: fields[0], end: fields.at(-1) }),
    };
  });
}
