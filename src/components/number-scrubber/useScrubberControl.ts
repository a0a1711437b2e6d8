import { useMemo } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import { relative } from '../../engine/geometry/relative.js';
import type { ControlProps } from '../../engine/props.js';
import type { Feature, Snapshot } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import {
  numberFormatFor,
  type NumberFormat,
  type NumberFormatProps,
} from '../../intl/numberFormat.js';
import { createOpenAxis } from '../../model/axes/openAxis.js';
import { clamp, denoise } from '../../model/math/numbers.js';
import { readFinite, readPositive } from '../../model/props/read.js';
import { warn } from '../../model/props/warn.js';
import { scalarModel } from '../../model/values/scalar.js';
import type { Model } from '../../model/values/Model.js';
import { readScalar } from '../../model/values/numberValues.js';

export interface ScrubberOptions<T extends number | null>
  extends ControlProps<T>, NumberFormatProps {
  /** The lowest value. Without it there is none. */
  minValue?: number;
  /** The highest value. Without it there is none. */
  maxValue?: number;
  /**
   * How far a drag or an arrow moves at a time. If it is given, a typed number is rounded to it too.
   * @default 1, or 0.01 for a percentage
   */
  step?: number;
  /** The number that steps count from, in place of `minValue`. Both bounds are then stops too. */
  stepFrom?: number;
  /**
   * Which way the pointer travels. Upwards is more.
   * @default 'horizontal'
   */
  drag?: 'horizontal' | 'vertical';
  /**
   * How far Page Up, Page Down and Shift with an arrow move.
   * @default ten steps
   */
  pageStep?: number;
  /**
   * How far the pointer travels for each step.
   * @default 2
   */
  pixelsPerStep?: number;
  /** How the number is written, and read when it is typed. */
  formatOptions?: Intl.NumberFormatOptions;
  /**
   * Whether the pointer moves the value a tenth as far while Shift is held.
   * @default true
   */
  allowsFineDrag?: boolean;
}

const NAME = 'NumberScrubber';
const ZERO = [0];

/** A press that goes nowhere is a click, to type. A drag must not bring up a phone's keyboard. */
const clickToType: Feature = {
  focusesOnDrag: false,
  onTap({ inputs }) {
    inputs.get(0)?.focus();
    inputs.get(0)?.select();
  },
};

function useModel<T extends number | null>(props: ScrubberOptions<T>): Model {
  const min = denoise(readFinite(props.minValue) ?? -Infinity);
  const asked = denoise(readFinite(props.maxValue) ?? Infinity);
  const max = Math.max(asked, min);
  // The last index of an empty list is no mistake.
  if (asked < min && asked !== min - 1) {
    warn(NAME, `minValue (${min}) must not exceed maxValue (${asked}). Swap them.`);
  }
  const given = readPositive(NAME, 'step', props.step);
  const step = denoise(given ?? (props.formatOptions?.style === 'percent' ? 0.01 : 1));
  const pageStep = readPositive(NAME, 'pageStep', props.pageStep);
  const stepFrom = readFinite(props.stepFrom);
  return useMemo(() => {
    const axis = createOpenAxis(min, max, step, given === undefined, stepFrom);
    return {
      ...scalarModel(axis, { pageStep }),
      confine: ([position = 0]) => [clamp(position, axis.toPosition(min), axis.toPosition(max))],
    };
  }, [min, max, step, given, stepFrom, pageStep]);
}

/** NaN is how React Aria's number field says empty. */
const emptyIfNaN = (value: number | null | undefined) => (Number.isNaN(value) ? null : value);

function toValues(value: number) {
  const number = readScalar(NAME, value);
  // With no bounds, there is no lowest number for one that cannot be read.
  return number === undefined ? undefined : [readFinite(number) ?? 0];
}

/** Puts a number that need have no bounds on the engine. */
export function useScrubberControl<T extends number | null>(
  props: ScrubberOptions<T>,
  locale: Locale,
): [Snapshot, NumberFormat] {
  const model = useModel(props);
  const length = readPositive(NAME, 'pixelsPerStep', props.pixelsPerStep) ?? 2;
  const formatter = numberFormatFor(NAME, locale.locale, props, model.axisOf(0));
  const axis = props.drag === 'vertical' ? 'y' : 'x';

  const snapshot = useControl(
    {
      ...(props as ControlProps<number | null>),
      value: emptyIfNaN(props.value),
      defaultValue: emptyIfNaN(props.defaultValue),
      allowsFineDrag: props.allowsFineDrag ?? true,
      // The field is named, so the group around it need not be.
      'aria-label': undefined,
      'aria-labelledby': undefined,
    },
    {
      name: NAME,
      locale,
      parts: { hasLabel: false },
      model,
      geometry: relative({ axis, length }),
      features: [clickToType],
      codec: {
        blank: ZERO,
        toValues,
        toValue: (values) => values[0]!,
        toEntry: String,
        format: (value) => formatter.format(value),
        formatAll: (values) => formatter.format(values[0]!),
      },
    },
  );
  return [snapshot, formatter];
}
