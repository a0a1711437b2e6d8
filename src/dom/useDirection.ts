import { useEffect, useState, type RefObject } from 'react';
import { isRightToLeft, rootsOf } from './element.js';
import { observeMutations } from './observe.js';
import { useEvent } from '../hooks/useEvent.js';
import { useLayoutEffect } from '../hooks/useLayoutEffect.js';

/** An element's direction, read again after each render and whenever a `dir` changes. */
export function useDirection(ref: RefObject<Element | null>): 'ltr' | 'rtl' {
  const [direction, setDirection] = useState<'ltr' | 'rtl'>('ltr');
  const read = useEvent(() => {
    if (ref.current) setDirection(isRightToLeft(ref.current) ? 'rtl' : 'ltr');
  });
  useLayoutEffect(read);

  useEffect(() => {
    if (!ref.current) return;
    return observeMutations(
      rootsOf(ref.current),
      { subtree: true, attributeFilter: ['dir'] },
      read,
    );
  }, [ref, read]);

  return direction;
}
