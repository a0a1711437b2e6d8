import { useState, type RefObject } from 'react';
import { windowOf } from '../../dom/element.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { splitSliderClasses } from './recipe.js';

/** Whether a panel is too narrow for the whole of its name. Without a `label` nothing is measured. */
export function useIsCut(nameRef: RefObject<HTMLElement | null>, label: string): boolean {
  const [isCut, setCut] = useState(false);
  useLayoutEffect(() => {
    const name = nameRef.current;
    const panel = name?.closest<HTMLElement>(`.${splitSliderClasses.segment}`);
    if (!label || !name || !panel) return setCut(false);
    const measure = () => {
      const isDropped = panel.offsetHeight > 0 && !name.offsetHeight;
      setCut(isDropped || name.scrollWidth > name.clientWidth);
    };
    measure();
    const { ResizeObserver, document } = windowOf(panel);
    // Test environments without layout have neither.
    const observer = ResizeObserver && new ResizeObserver(measure);
    observer?.observe(name);
    observer?.observe(panel);
    document.fonts?.addEventListener('loadingdone', measure);
    return () => {
      observer?.disconnect();
      document.fonts?.removeEventListener('loadingdone', measure);
    };
  }, [nameRef, label]);
  return isCut;
}
