import { useMemo, type ReactNode } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { Orientation } from '../../dom/element.js';
import { compareStrings } from '../../intl/compareStrings.js';
import { cached } from '../../intl/formatters.js';
import { sliderStrings } from '../../intl/sliderStrings.js';
import { useStrings } from '../../intl/strings.js';
import { createAxis } from '../../model/axis.js';
import { denoise } from '../../model/numbers.js';
import { readValues } from '../../model/numberValues.js';
import { readPositive } from '../../model/read.js';
import { linearScale } from '../../model/scales.js';
import { gridStops } from '../../model/stops.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { ControlProps, EngineOptions } from '../slider/engine/types.js';
import { useEngine } from '../slider/engine/useEngine.js';

export interface CompareOptions extends ControlProps<number> {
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

/** Puts the percentage of a frame that its `before` side has on the engine. */
export function useCompareEngine(
  props: CompareOptions,
  extras: Pick<EngineOptions, 'draw' | 'onInput'>,
): Engine {
  const { beforeLabel, afterLabel, onChange, onChangeEnd, validate } = props;
  const step = denoise(readPositive('CompareSlider', 'step', props.step) ?? 0.1);
  const locale = useLocale();
  const translate = useStrings(sliderStrings, locale.locale);
  const fallback = useStrings(compareStrings, locale.locale);
  const rules = useMemo(
    () => ({ axis: createAxis(0, 100, gridStops(0, 100, step), linearScale(0, 100)) }),
    [step],
  );

  const formatter = useMemo(
    () => cached(Intl.NumberFormat, locale.locale, { style: 'percent' }),
    [locale.locale],
  );
  const percent = (share: number) => formatter.format(share / 100);
  const format =
    props.formatValue ??
    ((share: number) =>
      typeof beforeLabel === 'string' && typeof afterLabel === 'string'
        ? `${beforeLabel} ${percent(Math.round(share))}, ${afterLabel} ${percent(100 - Math.round(share))}`
        : percent(share));

  return useEngine(
    {
      component: 'CompareSlider',
      props: {
        ...props,
        'aria-label':
          props['aria-label'] ??
          props.label ??
          (props['aria-labelledby'] ? undefined : fallback('comparison')),
        isInverted: props.orientation === 'vertical',
        // A finger that moves up the frame is scrolling the page.
        isScrollable: props.orientation === 'vertical',
      },
      rules,
      value: readValues('CompareSlider', props.value, 1)?.slice(0, 1),
      defaultValue: readValues('CompareSlider', props.defaultValue, 1)?.slice(0, 1),
      fallback: [50],
      onChange: (values) => onChange?.(values[0]!),
      onChangeEnd: (values) => onChangeEnd?.(values[0]!),
      validate: validate && ((values) => validate(values[0]!)),
      step,
      resolution: step,
      stride: (from, count, _, isPage) => from + count * Math.max(isPage ? 10 : 1, step),
      translate,
      format: (share) => format(share),
      formatAll: (values) => format(values[0]!),
      nameThumb: () => undefined,
      ...extras,
    },
    locale,
  );
}
