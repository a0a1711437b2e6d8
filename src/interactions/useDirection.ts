import { useEffect, useState, type RefObject } from 'react';
import { isRightToLeft, rootsOf, windowOf } from './geometry.js';
import { useEvent } from './useEvent.js';
import { useLayoutEffect } from './useLayoutEffect.js';

/** An element's direction, read again after each render and whenever a `dir` changes. */
export function useDirection(ref: RefObject<Element | null>): 'ltr' | 'rtl' {
  const [direction, setDirection] = useState<'ltr' | 'rtl'>('ltr');
  const read = useEvent(() => {
    if (ref.current) setDirection(isRightToLeft(ref.current) ? 'rtl' : 'ltr');
  });
  useLayoutEffect(read);

  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const observer = new (windowOf(element).MutationObserver)(read);
    for (const root of rootsOf(element)) {
      observer.observe(root, { subtree: true, attributeFilter: ['dir'] });
    }
    return () => observer.disconnect();
  }, [ref, read]);

  return direction;
}
