import { useState } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import type { Codec } from '../engine/Codec.js';
import type { Kind } from '../engine/types.js';
import { formatTogether } from '../intl/formatters.js';
import type { NumberFormat } from '../intl/numberFormat.js';
import { thumbStrings } from '../intl/thumbStrings.js';
import { useStrings } from '../intl/strings.js';
import { readList, readNumber } from '../model/props/read.js';
import { isBlank, readValues } from '../model/values/numberValues.js';
import type { Rules } from '../model/values/rules.js';
import type { NumberOptions, SliderValue } from './numberOptions.js';
import { useNumberSetup } from './useNumberSetup.js';

/** Beyond any bounds, so that a thumb with no value follows them as they change. */
const LOWEST = [-Infinity];
const WHOLE = [-Infinity, Infinity];

/** How long the value is, if it is a list. That outlasts it while it is cleared. */
function useListLength(value: unknown) {
  const length = readList(value)?.length;
  const [last, setLast] = useState(length);
  if (isBlank(value)) return last;
  if (length !== last) setLast(length);
  return length;
}

export interface NumberKind<T> extends Omit<Kind<T>, 'geometry' | 'features'> {
  rules: Rules;
  formatter: NumberFormat;
}

/** Numbers on one axis, in any geometry. `isRange` makes the value a list even while there is none. */
export function useNumberKind<T extends SliderValue | null>(
  name: string,
  props: NumberOptions & { value?: unknown; defaultValue?: unknown },
  i18n: Locale,
  isRange = false,
): NumberKind<T> {
  const { formatValue, thumbLabels, allowsThumbEditing } = props;
  const { locale } = i18n;
  const translate = useStrings(thumbStrings, locale);
  const { rules, model, marks, formatter } = useNumberSetup(name, props, locale);

  const listLength = useListLength(isBlank(props.value) ? props.defaultValue : props.value);
  const isList = isRange || listLength !== undefined;
  const leastCount = isRange ? Math.min(rules.minThumbs ?? 2, 2) : 0;
  const format = (value: number, index: number) =>
    formatValue?.(value, index) ?? formatter.format(value);

  const codec: Codec<SliderValue> = {
    blank: isRange || (listLength ?? 0) > 1 ? WHOLE : LOWEST,
    marks,
    toValues: (value) => readValues(name, value, leastCount),
    toValue: (values) => (isList ? [...values] : values[0]!),
    format,
    formatAll(values) {
      const formatRange = () => formatter.formatRange(values[0]!, values[1]!);
      const texts = values.map((value, index) => format(value, index));
      return formatTogether(texts, locale, formatValue ? undefined : formatRange);
    },
    nameThumb(index, count) {
      const given = thumbLabels?.[index];
      if (given || count === 1) return given;
      if (count > 2 || allowsThumbEditing) return translate('thumb', `${index + 1}`);
      return translate(index ? 'maximum' : 'minimum');
    },
  };
  return {
    name,
    rules,
    formatter,
    fillOffset: readNumber(props.fillOffset),
    model,
    locale: i18n,
    codec: codec as Codec<NonNullable<T>>,
  };
}
