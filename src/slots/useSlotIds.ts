import { useState, type RefCallback } from 'react';
import { useLayoutEffect } from '../interactions/useLayoutEffect.js';

type Ids<K extends string> = Record<K, string | undefined>;

function createTracker<K extends string>(expected: Ids<K>, publish: (ids: Ids<K>) => void) {
  const found: Partial<Ids<K>> = {};
  let published = expected;
  let isMounted = false;

  const compare = () => {
    const names = Object.keys(expected) as K[];
    if (names.some((name) => found[name] !== published[name])) {
      publish((published = { ...found } as Ids<K>));
    }
  };

  return {
    onMount() {
      isMounted = true;
      compare();
    },
    refFor: (name: K) => (element: Element | null) => {
      found[name] = element?.id;
      if (!isMounted) return;
      // A ref that changes identity is cleared and set again in one commit, which is no change.
      if (element) compare();
      else queueMicrotask(compare);
    },
  };
}

/**
 * The ids of optional parts, for ARIA attributes to point at, and refs that find them. The server
 * and the first render assume the expected ids, so that the usual case needs no second render.
 */
export function useSlotIds<K extends string>(
  getExpected: () => Ids<K>,
): [Ids<K>, (name: K) => RefCallback<Element>] {
  const [ids, setIds] = useState(getExpected);
  const [tracker] = useState(() => createTracker(ids, setIds));
  useLayoutEffect(() => tracker.onMount(), [tracker]);
  return [ids, tracker.refFor];
}
