import type { Values } from '../model/values/Model.js';
import type { Mark } from './data.js';

/** Turns the user's value, of type `T`, into numbers, text and form entries, and back. */
export interface Codec<T> {
  /** The numbers in a prop, or `undefined` if it has none. It is never given `null`. */
  toValues(value: T, prop: string): Values | undefined;
  toValue(values: Values): T;
  /** One value of the user's, such as a date, where that is not a number already. */
  toNumber?(value: unknown): number | undefined;
  /** Where the thumbs are with no value and no default. */
  readonly blank: Values;
  /** How many values there must be. Remembered ones of another number give way to the default. */
  readonly count?: number;

  /** The text for thumb `index` at `value`, among the others' `values`. */
  format(value: number, index: number, values: Values): string;
  formatAll(values: Values): string;
  /** What a screen reader hears, where that is more than the text. */
  speak?(value: number, index: number, values: Values): string;
  /** The number that a native input holds, and so a screen reader follows, if not the value. */
  toInputValue?(value: number): number;
  /** What tells a thumb from the others, for assistive technology. */
  nameThumb?(index: number, count: number): string | undefined;
  /** The values that have a mark. Its label is spoken with the value. */
  readonly marks?: readonly Mark[];

  /** What a form receives in place of the number. For `undefined` it receives nothing. */
  toEntry?(value: number, index: number): string | undefined;
}
