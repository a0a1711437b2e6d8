import { useEffect, useState } from 'react';
import type { Embla } from './layout.js';

const EVENTS = ['scroll', 'settle', 'select', 'pointerUp', 'reInit'] as const;

/** Where freely scrolling slides will come to rest, in pixels. It may be between two positions. */
export function useFreeOffset(embla: Embla | undefined, isFree: boolean): number | undefined {
  const [offset, setOffset] = useState<number>();
  useEffect(() => {
    if (!embla || !isFree) return;
    const read = () => {
      const { dragHandler, limit, options, target } = embla.internalEngine();
      if (dragHandler.pointerDown()) return;
      setOffset(Math.round(-(options.loop ? target.get() : limit.constrain(target.get()))));
    };
    for (const event of EVENTS) embla.on(event, read);
    return () => {
      for (const event of EVENTS) embla.off(event, read);
      setOffset(undefined);
    };
  }, [embla, isFree]);
  return offset;
}
