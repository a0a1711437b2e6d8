import { useMemo } from 'react';
import { isSameList } from '../model/math/numbers.js';

export type Memo<T> = (create: () => T, inputs: readonly unknown[]) => T;

interface Entry<T> {
  inputs: readonly unknown[];
  result: T;
}

/**
 * Makes a `useMemo` whose callers share its last result. The components of a list are mostly alike,
 * so each can take what the one before it made. Only the components keep a result alive.
 */
export function sharedMemo<T>(): Memo<T> {
  let last: WeakRef<Entry<T>> | undefined;
  function share(create: () => T, inputs: readonly unknown[]): Entry<T> {
    const known = last?.deref();
    if (known && isSameList(known.inputs, inputs)) return known;
    const entry = { inputs, result: create() };
    last = new WeakRef(entry);
    return entry;
  }
  return function useSharedMemo(create, inputs) {
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
    return useMemo(() => share(create, inputs), inputs).result;
  };
}
