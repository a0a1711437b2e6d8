import type { Answer } from '../model/Model.js';
import type { Codec } from './Codec.js';
import type { Memory } from './types.js';

/** A prop as the engine holds it: `null` is empty, and `undefined` says nothing. */
export function readAnswer<T>(
  codec: Codec<NonNullable<T>>,
  value: T | undefined,
  prop: string,
): Answer | undefined {
  return value == null ? (value as null | undefined) : codec.toValues(value, prop);
}

interface Claims {
  /** From the props. */
  value: Answer | undefined;
  defaultValue: Answer | undefined;
  /** Whether the last render had a `value`. */
  wasControlled: boolean;
}

/** Whose answer shows: a gesture that runs ahead, the parent, the user, or else the default. */
export function chooseAnswer(
  { value, defaultValue, wasControlled }: Claims,
  { answer, isAhead }: Memory,
  { blank, count }: Pick<Codec<unknown>, 'blank' | 'count'>,
): Answer {
  const fits = answer === null || (answer && answer.length === (count ?? answer.length));
  if (fits && isAhead) return answer;
  if (value !== undefined) return value;
  // A parent that lets go takes what the user chose with it.
  if (fits && !wasControlled) return answer;
  return defaultValue === undefined ? blank : defaultValue;
}

/** What a form reset returns to: the default, or else a controlled value as it was at first. */
export function chooseReset(
  { value, defaultValue }: Claims,
  { first }: Memory,
  { blank, count }: Pick<Codec<unknown>, 'blank' | 'count'>,
): Answer {
  if (defaultValue !== undefined) return defaultValue;
  if (value === undefined || first === undefined) return blank;
  return first && first.length !== (count ?? first.length) ? value : first;
}
