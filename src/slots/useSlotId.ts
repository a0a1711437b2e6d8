import { useCallback, useRef, useState, type RefCallback } from 'react';
import { useLayoutEffect } from '../interactions/useLayoutEffect.js';

/**
 * The id of an optional part, for ARIA attributes to point at, and the ref that finds it. The
 * server and the first render assume `expectedId`, so that the usual case needs no second render.
 */
export function useSlotId(expectedId?: string): [string | undefined, RefCallback<Element>] {
  const [id, setId] = useState(expectedId);
  const isFound = useRef(false);
  const ref = useCallback((element: Element | null) => {
    isFound.current = !!element;
    setId(element?.id);
  }, []);
  useLayoutEffect(() => {
    if (!isFound.current) setId(undefined);
  }, []);
  return [id, ref];
}
