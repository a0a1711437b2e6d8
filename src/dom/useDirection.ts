import { useEffect, useState, type RefObject } from 'react';
import { isRightToLeft, rootsOf, windowOf } from './element.js';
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
