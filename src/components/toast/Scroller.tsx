import { useRef, useState, type ReactNode } from 'react';
import { observeSize } from '../../dom/observe.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';

/** Buttons reach this many pixels into the padding, which is no reason to scroll. */
const SLACK = 8;

/** A toast's content. It scrolls only if it must, since a scroller clips rings and takes swipes. */
export function Scroller({ children }: { children: ReactNode }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [isScrollable, setScrollable] = useState(false);

  useLayoutEffect(() => {
    const element = ref.current!;
    return observeSize([element, ...element.children], () =>
      setScrollable(element.scrollHeight > element.clientHeight + SLACK),
    );
  }, [children]);

  return (
    <div
      ref={ref}
      className="detent-toast-content"
      tabIndex={isScrollable ? 0 : undefined}
      data-scrollable={isScrollable || undefined}
    >
      {children}
    </div>
  );
}
