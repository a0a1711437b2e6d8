import {
  useContext,
  useEffect,
  useRef,
  type CSSProperties,
  type ReactNode,
  type UIEvent,
} from 'react';
import { flushSync } from 'react-dom';
import { isRightToLeft } from '../../dom/element.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { scrollingOf } from '../../model/layout/scrolling.js';
import { useClass } from '../../theme/useLook.js';
import { useFrame } from '../../control/context.js';
import { useParentCalendar, TimelineViewContext } from './context.js';
import { dateSliderClasses } from './recipe.js';
import { useZoomInput } from './useZoom.js';
import { observeIntersection } from '../../dom/observe.js';

/**
 * A native scroller whose position chooses the window. The track stays put inside it and draws
 * only that window, so nothing grows with the length of the timeline but an empty box.
 */
export function Viewport({ children }: { children: ReactNode }): ReactNode {
  const viewportClass = useClass(dateSliderClasses.viewport);
  const calendar = useParentCalendar('SliderTrack');
  const { control } = useFrame('SliderTrack');
  const view = useContext(TimelineViewContext)!;
  const { window, show, length = 0 } = view;
  const { distance, offset, windowAt } = scrollingOf(window, calendar.bounds, length);

  const ref = useRef<HTMLDivElement>(null);
  const startRef = useRef<HTMLSpanElement>(null);
  /** The scroll position that the window already stands for. */
  const shownRef = useRef(0);

  const place = () => {
    const scroller = ref.current!;
    scroller.scrollLeft = isRightToLeft(scroller) ? -offset : offset;
    shownRef.current = scroller.scrollLeft;
  };
  // Even reading the scroller's position forces a layout, so it is left alone if it can be.
  useLayoutEffect(() => {
    if (Math.abs(Math.abs(shownRef.current) - offset) >= 1) place();
  });

  // A scroller that is moved in the page goes to its start with no event, but its start is seen.
  const recover = useEvent(() => {
    if (offset >= 1 && ref.current?.scrollLeft === 0) place();
  });
  useEffect(
    () => observeIntersection([startRef.current!], recover, { root: ref.current }),
    [recover],
  );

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
  const onKeyDown = useZoomInput(ref, control, calendar, view);

  return (
    <div
      ref={ref}
      className={viewportClass}
      tabIndex={-1}
      data-zoomable={view.zoom ? true : undefined}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
      onPointerEnter={recover}
    >
      <div style={{ '--detent--distance': `${distance}px` } as CSSProperties}>
        <span ref={startRef} />
        <div>{children}</div>
      </div>
    </div>
  );
}
