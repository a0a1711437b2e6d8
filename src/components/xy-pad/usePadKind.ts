import { useMemo } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import type { Codec } from '../../engine/Codec.js';
import { planar } from '../../engine/geometry/planar.js';
import type { Kind } from '../../engine/types.js';
import { cached } from '../../intl/formatters.js';
import type { NumberFormat, NumberFormatProps } from '../../intl/numberFormat.js';
import { padStrings } from '../../intl/padStrings.js';
import { useStrings } from '../../intl/strings.js';
import type { NumberAxisOptions } from '../../model/axes/numberAxis.js';
import { withoutNulls } from '../../model/props/read.js';
import { warn } from '../../model/props/warn.js';
import { isBlank, readScalar } from '../../model/values/numberValues.js';
import { planeModel } from '../../model/values/plane.js';
import { useLine } from './useLine.js';

export interface XYPadValue {
  x: number;
  y: number;
}

export interface XYPadAxis extends NumberAxisOptions, NumberFormatProps {
  /**
   * The axis's name, for screen readers.
   * @default 'Horizontal' or 'Vertical', translated
   */
  label?: string;
  /** The name that this axis's value is submitted under. */
  name?: string;
  /**
   * How far Shift with an arrow moves.
   * @default a tenth of the axis
   */
  pageStep?: number;
  /** Whether values rise the other way: to the left on `x`, and downwards on `y`. */
  isInverted?: boolean;
  /** The text for a value, in the output and for screen readers. */
  formatValue?: (value: number) => string;
}

/** Beyond any bounds, so that a thumb with no value follows them as they change. */
const CORNER = [-Infinity, -Infinity];

function toValues(value: XYPadValue, prop: string) {
  if (isBlank(value)) return undefined;
  if (typeof value !== 'object' || Array.isArray(value)) {
    warn('XYPad', `${prop} must be an object such as { x: 20, y: 80 }.`);
    return CORNER;
  }
  return [value.x, value.y].map((each) => readScalar('XYPad', each) ?? -Infinity);
}

/** A point on two axes of numbers. */
export function usePadKind(
  x: XYPadAxis | undefined,
  y: XYPadAxis | undefined,
  i18n: Locale,
): Kind<XYPadValue> & { formatters: [x: NumberFormat, y: NumberFormat] } {
  const { locale } = i18n;
  const translate = useStrings(padStrings, locale);
  const across = useLine(withoutNulls({ ...x }), locale);
  const up = useLine(withoutNulls({ ...y }), locale);
  const model = useMemo(() => planeModel([across.model, up.model]), [across, up]);

  const format = (value: number, index: number) =>
    (index ? y : x)?.formatValue?.(value) ?? (index ? up : across).formatter.format(value);

  const codec: Codec<XYPadValue> = {
    blank: CORNER,
    toValues,
    toValue: (values) => ({ x: values[0]!, y: values[1]! }),
    format,
    formatAll: (values) =>
      cached(Intl.ListFormat, locale, { type: 'unit', style: 'short' }).format(values.map(format)),
    nameThumb: (index) => (index ? y : x)?.label || translate(index ? 'vertical' : 'horizontal'),
  };
  const geometry = planar([!!x?.isInverted, !!y?.isInverted]);
  return {
    name: 'XYPad',
    locale: i18n,
    model,
    geometry,
    codec,
    features: [],
    formatters: [across.formatter, up.formatter],
  };
}
