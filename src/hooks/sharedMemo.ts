import { useMemo } from 'react';
import { isSameList } from '../model/math/numbers.js';

export type Memo<T> = (create: () => T, inputs: readonly unknown[]) => T;

/**
 * Makes a `useMemo` whose callers share its last result. The components of a list are mostly alike,
 * so each can take what the one before it made.
 */
export function sharedMemo<T>(): Memo<T> {
  let last: { inputs: readonly unknown[]; result: T } | undefined;

  function share(create: () => T, inputs: readonly unknown[]) {
    if (!last || !isSameList(last.inputs, inputs)) last = { inputs, result: create() };
    return last.result;
  }

  return function useSharedMemo(create, inputs) {
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
    return useMemo(() => share(create, inputs), inputs);
  };
}
