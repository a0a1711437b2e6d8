import { useContext, useRef, type CSSProperties, type ReactNode, type UIEvent } from 'react';
import { flushSync } from 'react-dom';
import { isRightToLeft } from '../../dom/element.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { scrollingOf } from '../../model/scrolling.js';
import { useClass } from '../../theme/useLook.js';
import { useParentCalendar, ViewContext } from './context.js';
import { dateSliderClasses } from './recipe.js';

/**
 * A native scroller whose position chooses the window. The track stays put inside it and draws
 * only that window, so nothing grows with the length of the timeline but an empty box.
 */
export function Viewport({ children }: { children: ReactNode }): ReactNode {
  const viewportClass = useClass(dateSliderClasses.viewport);
  const { bounds } = useParentCalendar('SliderTrack');
  const { window, show, length = 0 } = useContext(ViewContext)!;
  const { distance, offset, windowAt } = scrollingOf(window, bounds, length);

  const ref = useRef<HTMLDivElement>(null);
  /** The scroll position that the window already stands for. */
  const shownRef = useRef(0);

  // A scroller that is moved in the page goes to its start with no event, so this runs often.
  const place = () => {
    const scroller = ref.current!;
    const isAtStart = scroller.scrollLeft === 0;
    // Anywhere else, a scroll whose event is still to come must not be undone.
    const known = isAtStart ? 0 : Math.abs(shownRef.current);
    const isInPlace = Math.abs(known - offset) < 1;
    if (isInPlace) return;
    scroller.scrollLeft = isRightToLeft(scroller) ? -offset : offset;
    shownRef.current = scroller.scrollLeft;
  };
  useLayoutEffect(place);

  const onScroll = ({ currentTarget }: UIEvent) => {
    const sign = isRightToLeft(currentTarget) ? -1 : 1;
    // A change of direction has sent it to its start.
    const hasTurned = shownRef.current * sign < 0;
    if (hasTurned) return place();
    const scrolled = Math.max(currentTarget.scrollLeft * sign, 0);
    const isShown = scrolled * sign === shownRef.current;
    if (isShown || !distance) return;
    shownRef.current = scrolled * sign;
    // The event comes just before a frame, which a scheduled render would miss.
    flushSync(() => show(windowAt(scrolled)));
  };

  return (
    <div
      ref={ref}
      className={viewportClass}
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
