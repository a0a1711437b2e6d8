import { useState, type RefObject } from 'react';
import type { Orientation } from './element.js';
import { useLayoutEffect } from '../hooks/useLayoutEffect.js';
import { observeSize } from './observe.js';

/** An element's inner length in pixels, or `undefined` on the server and while it is hidden. */
export function useLength(
  target: RefObject<Element | null> | (() => Element | null | undefined),
  orientation: Orientation,
  isEnabled = true,
): number | undefined {
  const [length, setLength] = useState<number>();
  useLayoutEffect(() => {
    const element = typeof target === 'function' ? target() : target.current;
    if (!element || !isEnabled) return;
    const measure = () =>
      setLength(
        (orientation === 'vertical' ? element.clientHeight : element.clientWidth) || undefined,
      );
    measure();
    return observeSize([element], measure);
  }, [target, orientation, isEnabled]);
  return length;
}
