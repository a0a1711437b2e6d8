import type { NullableValues } from '../model/values/Model.js';
import type { Codec } from './Codec.js';
import type { UiState } from './types.js';

/** A prop as the engine holds it: `null` is empty, and `undefined` says nothing. */
export function readValueProp<T>(
  codec: Codec<NonNullable<T>>,
  value: T | undefined,
  prop: string,
): NullableValues | undefined {
  return value == null ? (value as null | undefined) : codec.toValues(value, prop);
}

interface ValueProps {
  /** From the props. */
  value: NullableValues | undefined;
  defaultValue: NullableValues | undefined;
  /** Whether the last render had a `value`. */
  wasControlled: boolean;
}

/** Whose values show: a gesture that runs ahead, the parent, the user, or else the default. */
export function valuesToShow(
  { value, defaultValue, wasControlled }: ValueProps,
  { chosen, isAhead }: UiState,
  { blank, count }: Pick<Codec<unknown>, 'blank' | 'count'>,
): NullableValues {
  const fits = chosen === null || (chosen && chosen.length === (count ?? chosen.length));
  if (fits && isAhead) return chosen;
  if (value !== undefined) return value;
  // A parent that lets go takes what the user chose with it.
  if (fits && !wasControlled) return chosen;
  return defaultValue === undefined ? blank : defaultValue;
}

/** What a form reset returns to: the default, or else a controlled value as it was at first. */
export function valuesOnReset(
  { value, defaultValue }: ValueProps,
  { firstValue }: UiState,
  { blank, count }: Pick<Codec<unknown>, 'blank' | 'count'>,
): NullableValues {
  if (defaultValue !== undefined) return defaultValue;
  if (value === undefined || firstValue === undefined) return blank;
  return firstValue && firstValue.length !== (count ?? firstValue.length) ? value : firstValue;
}
