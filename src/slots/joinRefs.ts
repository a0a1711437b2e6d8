import type { Ref } from 'react';
import { mergeRefs } from 'react-aria/mergeRefs';

const joined = new WeakMap<object, WeakMap<object, unknown>>();

/** One ref that sets both. A pair always gives the same one, so no part needs a hook to keep it. */
export function joinRefs<E>(a: Ref<E> | undefined, b: Ref<E> | undefined): Ref<E> {
  if (!a || !b) return a ?? b ?? null;
  if (!joined.has(a)) joined.set(a, new WeakMap());
  const partners = joined.get(a)!;
  if (!partners.has(b)) partners.set(b, mergeRefs(a, b));
  return partners.get(b) as Ref<E>;
}
