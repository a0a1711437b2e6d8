'use client';

import { useLocale } from 'react-aria-components/I18nProvider';
import type { Orientation } from '../../dom/element.js';
import { formatTogether } from '../../intl/formatters.js';
import { sliderStrings } from '../../intl/sliderStrings.js';
import { useStrings } from '../../intl/strings.js';
import type { NumberAxisOptions } from '../../model/numberAxis.js';
import type { NumberRuleOptions } from '../../model/numberRules.js';
import { isBlank, readValues } from '../../model/numberValues.js';
import { readList } from '../../model/read.js';
import type { Values } from '../../model/rules.js';
import type { ControlProps, EngineOptions, Mark } from '../slider/engine/types.js';
import type { Engine } from '../slider/engine/Engine.js';
import { useEngine } from '../slider/engine/useEngine.js';
import { useSetup } from './useSetup.js';

export type SliderValue = number | readonly number[];

/** Options that take effect with several thumbs. */
export interface RangeOptions extends NumberRuleOptions {
  /** Whether the span can be moved whole: by dragging it, or by keys at a tab stop of its own. */
  allowsRangeDrag?: boolean;
  /** Whether pressing the track or Enter adds a thumb, and dragging one away or Delete removes it. */
  allowsThumbEditing?: boolean;
  /** An accessible name for each thumb, in place of "Minimum" and "Maximum". */
  thumbLabels?: readonly string[];
  /** The name that the first thumb is submitted under. */
  startName?: string;
  /** The name that the last thumb is submitted under. */
  endName?: string;
}

export interface SliderOptions<T extends SliderValue = SliderValue>
  extends ControlProps<T>, NumberAxisOptions, RangeOptions {
  /** @default 'horizontal' */
  orientation?: Orientation;
  /** Whether the maximum is at the start of the track. The arrow keys follow. */
  isInverted?: boolean;
  /**
   * How far Page Up, Page Down and Shift with an arrow move.
   * @default a tenth of the track
   */
  pageStep?: number;
  /** Marks on the track: `true` for as many stops as fit, or a list. */
  marks?: boolean | readonly (number | Mark)[];
  /** Whether marks attract the pointer. Keys still reach every step. */
  snapToMarks?: boolean;
  /** How numbers are written. */
  formatOptions?: Intl.NumberFormatOptions;
  /** The text for a value, in the output, in the bubble and for screen readers. */
  formatValue?: (value: number, index: number) => string;
}

const LOWEST = [-Infinity];
const WHOLE = [-Infinity, Infinity];

/** Puts numbers on the engine. */
export function useNumberSlider<T extends SliderValue>(
  component: string,
  props: SliderOptions<T>,
  extras?: Pick<
    EngineOptions,
    'hasLabel' | 'hasDescription' | 'stride' | 'speak' | 'reset' | 'onDragEnd'
  >,
): Engine {
  const { formatValue, onChange, onChangeEnd, validate } = props;
  const locale = useLocale();
  const translate = useStrings(sliderStrings, locale.locale);
  const { axis, rules, marks, pageStep, formatter } = useSetup(component, props, locale.locale);
  const format = (value: number, index: number) =>
    formatValue?.(value, index) ?? formatter.format(value);

  const isRange = component === 'RangeSlider';
  const given = isBlank(props.value) ? props.defaultValue : props.value;
  const isList = isRange || !!readList(given);
  const toValue = (values: Values) => (isList ? [...values] : values[0]) as T;
  const count = isRange ? Math.min(rules.minThumbs ?? 2, 2) : 0;

  return useEngine(
    {
      component,
      props,
      rules,
      value: readValues(component, props.value, count),
      defaultValue: readValues(component, props.defaultValue, count),
      fallback: isRange ? WHOLE : LOWEST,
      onChange: (values) => onChange?.(toValue(values)),
      onChangeEnd: (values) => onChangeEnd?.(toValue(values)),
      validate: validate && ((values) => validate(toValue(values))),
      marks,
      ticks: axis.ticks,
      step: axis.stepSize,
      pageStep,
      resolution: axis.resolution,
      translate,
      format,
      formatAll: (values) =>
        formatTogether(
          values.map((value, index) => format(value, index)),
          locale.locale,
          formatValue ? undefined : () => formatter.formatRange(values[0]!, values[1]!),
        ),
      nameThumb(index, count) {
        const given = props.thumbLabels?.[index];
        if (given || count === 1) return given;
        if (count > 2 || props.allowsThumbEditing) return translate('thumb', `${index + 1}`);
        return translate(index ? 'maximum' : 'minimum');
      },
      ...extras,
    },
    locale,
  );
}
