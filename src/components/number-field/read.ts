import type { NumberFieldProps } from 'react-aria-components/NumberField';
import { readNumberFormat } from '../../intl/formatters.js';
import { denoise } from '../../model/math/numbers.js';
import { readFinite, readPositive } from '../../model/props/read.js';

/** Makes loose data into the numbers that React Aria's field expects. For it, NaN is empty. */
export function readNumberProps(props: NumberFieldProps, locale: string): NumberFieldProps {
  const readValue = (value: unknown) => (value === undefined ? value : (readFinite(value) ?? NaN));
  const [minValue, maxValue] = [readFinite(props.minValue), readFinite(props.maxValue)];
  const step = readPositive('NumberField', 'step', props.step);
  return {
    value: readValue(props.value),
    defaultValue: readValue(props.defaultValue),
    minValue,
    maxValue: maxValue === undefined ? undefined : Math.max(maxValue, minValue ?? -Infinity),
    step: step && denoise(step),
    formatOptions: readNumberFormat('NumberField', locale, props.formatOptions),
  };
}
