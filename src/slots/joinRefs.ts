import type { Ref } from 'react';
import { mergeRefs } from 'react-aria/mergeRefs';

const joined = new WeakMap<object, WeakMap<object, unknown>>();

/** One ref that sets both. A pair always gives the same one, so no part needs a hook to keep it. */
export function joinRefs<E>(a: Ref<E> | undefined, b: Ref<E> | undefined): Ref<E> {
  if (!a || !b) return a ?? b ?? null;
  const withA = joined.get(a) ?? joined.set(a, new WeakMap()).get(a)!;
  return (withA.get(b) ?? withA.set(b, mergeRefs(a, b)).get(b)) as Ref<E>;
}
