import { useCallback, useInsertionEffect, useRef } from 'react';

/** A function that keeps its identity and always calls the latest `handler`. Not for rendering. */
export function useEvent<A extends unknown[], R>(handler: (...args: A) => R): (...args: A) => R {
  const ref = useRef(handler);
  useInsertionEffect(() => {
    ref.current = handler;
  });
  return useCallback((...args) => ref.current(...args), []);
}
