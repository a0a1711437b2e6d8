import { useCallback, useEffect, useRef, useState, type RefObject } from 'react';
import { animate, prefersReducedMotion } from '../../dom/motion.js';
import { observeIntersection } from '../../dom/observe.js';

/** In milliseconds. */
const DURATION = 1600;
/** In percent of the frame. */
const REACH = 14;

/** How far to draw the divider off its value, and a function that stops the sway for good. */
export function useHint(ref: RefObject<Element | null>, isEnabled: boolean): [number, () => void] {
  const [offset, setOffset] = useState(0);
  const isOverRef = useRef(false);
  const cancelRef = useRef<() => void>(undefined);

  const stop = useCallback(() => {
    if (isOverRef.current) return;
    isOverRef.current = true;
    cancelRef.current?.();
    setOffset(0);
  }, []);

  useEffect(() => {
    const frame = ref.current;
    if (!frame || !isEnabled || isOverRef.current) return;
    const stopObserving = observeIntersection(
      [frame],
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        stopObserving();
        if (isOverRef.current || prefersReducedMotion(frame)) return;
        cancelRef.current = animate(frame, DURATION, (elapsed) => {
          const phase = (elapsed / DURATION) * Math.PI;
          if (elapsed < DURATION) setOffset(REACH * Math.sin(2 * phase) * Math.sin(phase));
          else stop();
        });
      },
      // A margin, as a frame taller than the screen never shows half of itself.
      { rootMargin: '-15% 0px' },
    );
    return () => {
      stopObserving();
      if (cancelRef.current) stop();
    };
  }, [ref, isEnabled, stop]);

  return [offset, stop];
}
