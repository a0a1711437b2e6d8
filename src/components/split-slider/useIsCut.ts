import { useState, type RefObject } from 'react';
import { listen, stopAll } from '../../dom/listen.js';
import { observeSize } from '../../dom/observe.js';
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
    const { fonts } = panel.ownerDocument;
    return stopAll(
      observeSize([name, panel], measure),
      fonts && listen(fonts, { loadingdone: measure }),
    );
  }, [nameRef, label]);
  return isCut;
}
