import { useContext, useRef, type CSSProperties, type ReactNode, type UIEvent } from 'react';
import { flushSync } from 'react-dom';
import { isRightToLeft } from '../../dom/element.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { useParentCalendar, ViewContext } from './context.js';

/** In pixels. Firefox ignores an element wider than about 17 million. */
const LONGEST_SCROLL = 8e6;

/**
 * A native scroller whose position chooses the window. The track stays put inside it and draws
 * only that window, so nothing grows with the length of the timeline but an empty box.
 */
export function Viewport({ children }: { children: ReactNode }): ReactNode {
  const [min, max] = useParentCalendar('SliderTrack').bounds;
  const {
    window: [start, end],
    show,
    length = 0,
  } = useContext(ViewContext)!;
  const hidden = max - min - (end - start);
  const distance =
    hidden && Math.min(Math.round((hidden / (end - start)) * length), LONGEST_SCROLL);
  const offset = hidden && ((start - min) / hidden) * distance;

  const ref = useRef<HTMLDivElement>(null);
  /** The scroll position that the window already stands for. */
  const shownRef = useRef(0);

  // A scroller that is moved in the page goes to its start with no event, so this runs often.
  const place = () => {
    const scroller = ref.current!;
    if (Math.abs(Math.abs(scroller.scrollLeft && shownRef.current) - offset) < 1) return;
    scroller.scrollLeft = isRightToLeft(scroller) ? -offset : offset;
    shownRef.current = scroller.scrollLeft;
  };
  useLayoutEffect(place);

  const onScroll = ({ currentTarget }: UIEvent) => {
    const sign = isRightToLeft(currentTarget) ? -1 : 1;
    // A change of direction has sent it to its start.
    if (shownRef.current * sign < 0) return place();
    const scrolled = Math.max(currentTarget.scrollLeft * sign, 0);
    if (scrolled * sign === shownRef.current || !distance) return;
    shownRef.current = scrolled * sign;
    const from = min + (scrolled / distance) * hidden;
    // The event comes just before a frame, which a scheduled render would miss.
    flushSync(() => show([from, from + end - start]));
  };

  return (
    <div
      ref={ref}
      className="detent-date-slider-viewport"
      tabIndex={-1}
      onScroll={onScroll}
      onPointerEnter={place}
    >
      <div style={{ '--detent--distance': `${distance}px` } as CSSProperties}>
        <div>{children}</div>
      </div>
    </div>
  );
}
