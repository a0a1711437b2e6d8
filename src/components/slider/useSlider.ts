'use client';

import { useMemo, useState } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { Orientation } from '../../interactions/geometry.js';
import { cached, formatTogether } from '../../intl/formatters.js';
import { sliderStrings } from '../../intl/sliderStrings.js';
import { useStrings } from '../../intl/strings.js';
import { invariant } from '../../model/invariant.js';
import { createNumberAxis, type NumberAxisOptions } from '../../model/numberAxis.js';
import { ascending, clamp, countDecimals } from '../../model/numbers.js';
import type { Collision, Rules, Values } from '../../model/rules.js';
import type { ControlProps, Mark, SliderAria } from './engine/types.js';
import { useEngine, type Engine } from './engine/useEngine.js';

export type SliderValue = number | readonly number[];

/** Options that take effect with several thumbs. */
export interface RangeOptions {
  /** The least distance between neighbouring thumbs. */
  minDistance?: number;
  /** The greatest distance between neighbouring thumbs. */
  maxDistance?: number;
  /**
   * What a thumb does on meeting another: stop there, push it along, or pass it.
   * @default 'stop'
   */
  collision?: Collision;
  /** Whether the span can be moved whole: by dragging it, or by keys at a tab stop of its own. */
  allowsRangeDrag?: boolean;
  /** Whether pressing the track or Enter adds a thumb, and dragging one away or Delete removes it. */
  allowsThumbEditing?: boolean;
  /**
   * The fewest thumbs that editing may leave.
   * @default 2 for `RangeSlider`, otherwise 1
   */
  minThumbs?: number;
  /**
   * The most thumbs that editing may make.
   * @default 100
   */
  maxThumbs?: number;
  /** The indexes of thumbs that cannot be moved, pushed or passed. */
  disabledThumbs?: readonly number[];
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
  /** The part of the scale that can be chosen. */
  limits?: readonly [number, number];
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

const toList = (value: SliderValue | null | undefined): Values | undefined =>
  value == null ? undefined : [value].flat();

function rulesFrom(component: string, options: RangeOptions): Omit<Rules, 'axis'> {
  const { minDistance = 0, maxDistance = Infinity, minThumbs = 1, maxThumbs = Infinity } = options;
  invariant(minDistance >= 0, component, `minDistance must be 0 or more, not ${minDistance}.`);
  invariant(minDistance <= maxDistance, component, `minDistance must not exceed maxDistance.`);
  invariant(minThumbs <= maxThumbs, component, `minThumbs must not exceed maxThumbs.`);
  const { collision, disabledThumbs: locked } = options;
  return { minDistance, maxDistance, minThumbs, maxThumbs, collision, locked };
}

/** Puts numbers on the engine. */
export function useNumberSlider<T extends SliderValue>(
  component: string,
  options: SliderOptions<T> & { hasLabel?: boolean; hasDescription?: boolean },
  isRange = false,
): Engine {
  const { minValue, maxValue, step, steps, scale, marks: givenMarks, pageStep = 1 } = options;
  const { formatOptions, formatValue, onChange, onChangeEnd, validate } = options;
  invariant(pageStep > 0, component, `pageStep must be above 0, not ${pageStep}.`);
  const locale = useLocale();
  const translate = useStrings(sliderStrings, locale.locale);

  const { axis, marks } = useMemo(() => {
    const marks =
      typeof givenMarks === 'object'
        ? givenMarks.map((mark) => (typeof mark === 'number' ? { value: mark } : mark))
        : undefined;
    const extraStops = marks?.map((mark) => mark.value);
    const axisOptions = { minValue, maxValue, step, steps, scale };
    return { marks, axis: createNumberAxis(component, axisOptions, extraStops) };
  }, [component, minValue, maxValue, step, steps, scale, givenMarks]);

  const given = options.value ?? options.defaultValue;
  const isList = isRange || (given != null && typeof given === 'object');
  const toValue = (values: Values) => (isList ? [...values] : values[0]) as T;
  const [firstValue] = useState(toList(options.value));
  const defaultValue =
    toList(options.defaultValue) ?? firstValue ?? (isRange ? [-Infinity, Infinity] : [-Infinity]);

  const decimals = clamp(countDecimals(axis.resolution, axis.min), 3, 20);
  const formatter = cached(
    Intl.NumberFormat,
    locale.locale,
    formatOptions ?? { maximumFractionDigits: decimals > 14 ? 3 : decimals },
  );
  const format = formatValue ?? ((value: number) => formatter.format(value));
  const [low = -Infinity, high = Infinity] =
    options.limits?.every((limit) => !Number.isNaN(limit)) === true
      ? [...options.limits].sort(ascending)
      : [];

  return useEngine(
    {
      ...options,
      component,
      rules: { ...rulesFrom(component, options), axis, limits: [low, high] },
      value: toList(options.value),
      defaultValue,
      onChange: (values) => onChange?.(toValue(values)),
      onChangeEnd: (values) => onChangeEnd?.(toValue(values)),
      validate: validate && ((values) => validate(toValue(values))),
      marks,
      ticks: axis.ticks,
      step: axis.stepSize,
      resolution: axis.resolution,
      format,
      formatAll: (values) =>
        formatTogether(
          values.map((value, index) => format(value, index)),
          locale.locale,
          formatValue ? undefined : () => formatter.formatRange(values[0]!, values[1]!),
        ),
      nameThumb(index, count) {
        const given = options.thumbLabels?.[index];
        if (given || count === 1) return given;
        if (count > 2 || options.allowsThumbEditing) return translate('thumb', `${index + 1}`);
        return translate(index ? 'maximum' : 'minimum');
      },
    },
    locale,
    translate,
  );
}

/** A slider's whole behaviour, with no markup or styles. It drives SVG as well as HTML. */
export function useSlider<T extends SliderValue = number>(options: SliderOptions<T>): SliderAria {
  return useNumberSlider('useSlider', options);
}
