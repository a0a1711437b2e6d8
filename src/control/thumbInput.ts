import { clsx } from 'clsx';
import { mergeProps } from '../slots/mergeProps.js';
import type { InputProps } from '../engine/data.js';
import type { SliderThumbProps } from './thumbContext.js';

/** Props that describe or listen to the focusable element, which is the input. */
const FOR_INPUT = /^(aria-|on(Key|Focus|Blur)|(tabIndex|autoFocus|form)$)/;

/** Parts a thumb's props into its own and its input's. */
export function splitProps(props: SliderThumbProps): [SliderThumbProps, SliderThumbProps?] {
  const entries = Object.entries(props);
  const forInput = entries.filter(([key]) => FOR_INPUT.test(key));
  if (!forInput.length) return [props];
  const forThumb = entries.filter((entry) => !forInput.includes(entry));
  return [Object.fromEntries(forThumb), Object.fromEntries(forInput)];
}

/** The input's props with the thumb's own over them. Its own names and descriptions add up. */
export function customise(
  input: InputProps,
  { onFocusChange, ...own }: SliderThumbProps | undefined = {},
  labelId: string | undefined,
  sliderLabels: string | undefined,
): InputProps {
  const labels = clsx(labelId, own['aria-labelledby']);
  const label = own['aria-label'] ?? (labels ? undefined : input['aria-label']);
  const allLabels = clsx(labels, sliderLabels);
  return {
    ...(mergeProps(input, own, {
      onFocus: () => onFocusChange?.(true),
      onBlur: () => onFocusChange?.(false),
    }) as InputProps),
    'aria-label': label,
    'aria-labelledby': clsx(label && allLabels && input.id, allLabels) || undefined,
    'aria-describedby': clsx(input['aria-describedby'], own['aria-describedby']) || undefined,
  };
}
