import { useMemo, type ReactNode } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import type { Orientation } from '../../dom/element.js';
import { linear } from '../../engine/geometry/linear.js';
import type { ControlProps } from '../../engine/props.js';
import type { Feature, Snapshot } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import { compareStrings } from '../../intl/compareStrings.js';
import { cached } from '../../intl/formatters.js';
import { useStrings } from '../../intl/strings.js';
import { createAxis } from '../../model/axes/axis.js';
import { linearScale } from '../../model/axes/scales.js';
import { gridStops } from '../../model/axes/stops.js';
import { denoise } from '../../model/math/numbers.js';
import { readPositive } from '../../model/props/read.js';
import { scalarModel } from '../../model/values/scalar.js';
import { readValues } from '../../model/values/numberValues.js';
import { isText } from '../../slots/text.js';

export interface CompareOptions extends Omit<ControlProps<number>, 'isRequired'> {
  /** The name for assistive technology. It is not shown. */
  label?: string;
  /** A caption on the `before` side, which is clipped with it. */
  beforeLabel?: ReactNode;
  /** A caption on the `after` side. */
  afterLabel?: ReactNode;
  /**
   * Side by side, or with `before` above.
   * @default 'horizontal'
   */
  orientation?: Orientation;
  /**
   * The distance between stops. An arrow key moves 1, or a step if that is more.
   * @default 0.1
   */
  step?: number;
  /** The text for a value, for screen readers. */
  formatValue?: (value: number) => string;
}

function createModel(step: number) {
  const axis = createAxis(0, 100, gridStops(0, 100, step), linearScale(0, 100));
  return scalarModel(
    { ...axis, stepSize: step, resolution: step },
    { exactStep: (from, count, _, isPage) => from + count * Math.max(isPage ? 10 : 1, step) },
  );
}

const HALF = [50];

/** Puts the percentage of a frame that its `before` side has on the engine. */
export function useCompareControl(props: CompareOptions, i18n: Locale, hint: Feature): Snapshot {
  const { beforeLabel, afterLabel, orientation } = props;
  const step = denoise(readPositive('CompareSlider', 'step', props.step) ?? 0.1);
  const { locale } = i18n;
  const translate = useStrings(compareStrings, locale);
  const model = useMemo(() => createModel(step), [step]);
  const formatter = useMemo(
    () => cached(Intl.NumberFormat, locale, { style: 'percent' }),
    [locale],
  );

  const percent = (share: number) => formatter.format(share / 100);
  function format(share: number) {
    if (props.formatValue) return props.formatValue(share);
    if (!isText(beforeLabel) || !isText(afterLabel)) return percent(share);
    const whole = Math.round(share);
    return `${beforeLabel} ${percent(whole)}, ${afterLabel} ${percent(100 - whole)}`;
  }

  const isVertical = orientation === 'vertical';
  return useControl<number>(
    {
      ...props,
      // A divider is always somewhere, so `null` is no value at all.
      value: props.value ?? undefined,
      defaultValue: props.defaultValue ?? undefined,
      'aria-label': props['aria-label'] ?? props.label,
    },
    {
      name: 'CompareSlider',
      locale: i18n,
      defaultLabel: translate('comparison'),
      model,
      // `before` is above, and a finger that moves up the frame is scrolling the page.
      geometry: linear({ orientation, isInverted: isVertical, isScrollable: isVertical }),
      codec: {
        blank: HALF,
        toValues: (value) => readValues('CompareSlider', value, 1)?.slice(0, 1),
        toValue: (values) => values[0]!,
        format,
        formatAll: (values) => format(values[0]!),
      },
      features: [hint],
    },
  );
}
