import { digitsFor, type Axis } from '../model/axes/axis.js';
import { dropLastDigit } from '../model/math/numbers.js';
import { readPositive } from '../model/props/read.js';
import { cached, readNumberFormat } from './formatters.js';

export interface NumberFormatProps {
  /** How numbers are written. */
  formatOptions?: Intl.NumberFormatOptions;
  /** What a value is divided by where people read or type it: 100 for cents shown as dollars. */
  formatDivisor?: number;
}

/** How the values on an axis are shown to people. */
export interface NumberFormat {
  /** The user's `formatOptions`, if `Intl` accepts them. */
  options: Intl.NumberFormatOptions | undefined;
  /** Enough digits to tell the stops apart. */
  digits: { maximumFractionDigits: number };
  toShown(value: number): number;
  fromShown(shown: number): number;
  format(value: number): string;
  formatRange(start: number, end: number): string;
}

export function numberFormatFor(
  component: string,
  locale: string,
  props: NumberFormatProps,
  axis: Axis,
): NumberFormat {
  const divisor = readPositive(component, 'formatDivisor', props.formatDivisor) ?? 1;
  const toShown = (value: number) => (divisor === 1 ? value : dropLastDigit(value / divisor));
  const options = readNumberFormat(component, locale, props.formatOptions);
  const digits = digitsFor({ min: toShown(axis.min), resolution: toShown(axis.resolution ?? 1) });
  const formatter = cached(Intl.NumberFormat, locale, options ?? digits);
  return {
    options,
    digits,
    toShown,
    fromShown: (shown) => (divisor === 1 ? shown : dropLastDigit(shown * divisor)),
    format: (value) => formatter.format(toShown(value)),
    formatRange: (start, end) => formatter.formatRange(toShown(start), toShown(end)),
  };
}
