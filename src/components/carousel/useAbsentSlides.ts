import { useEffect } from 'react';
import { windowOf } from '../../dom/element.js';
import { isCurrent, type Embla, type Layout } from './layout.js';

/** Measures again when a hidden slide shows. Embla watches only those that it has counted. */
export function useAbsentSlides(embla: Embla | undefined, layout: Layout | undefined): void {
  useEffect(() => {
    if (!embla || !layout?.strip.isConnected) return;
    const { strip, slides } = layout;
    const observer = new (windowOf(strip).ResizeObserver)(
      () => isCurrent(layout) || embla.reInit(),
    );
    for (const child of strip.children) {
      if (!slides.includes(child as HTMLElement)) observer.observe(child);
    }
    return () => observer.disconnect();
  }, [embla, layout]);
}
