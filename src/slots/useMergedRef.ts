import { useMemo, type Ref } from 'react';
import { mergeRefs } from 'react-aria/mergeRefs';

/** One ref that sets both, and keeps its identity while they do. */
export function useMergedRef<E>(a: Ref<E> | undefined, b: Ref<E> | undefined): Ref<E> {
  return useMemo(() => (a && b ? mergeRefs(a, b) : (a ?? b ?? null)), [a, b]);
}
