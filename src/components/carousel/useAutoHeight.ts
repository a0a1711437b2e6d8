import { useState } from 'react';
import { observeSize } from '../../dom/observe.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';

/** The height of the tallest slide in view, in pixels, once it is known. */
export function useAutoHeight(
  isEnabled: boolean,
  slides: readonly Element[],
  inView: readonly number[],
): number | undefined {
  const [height, setHeight] = useState<number>();
  useLayoutEffect(() => {
    if (!isEnabled) return;
    const shown = inView.flatMap((index) => slides[index] ?? []) as HTMLElement[];
    // A hidden carousel, or a test's DOM, measures 0.
    const read = () =>
      setHeight(Math.max(0, ...shown.map((slide) => slide.offsetHeight)) || undefined);
    read();
    return observeSize(shown, read);
  }, [isEnabled, slides, inView]);
  return isEnabled ? height : undefined;
}
