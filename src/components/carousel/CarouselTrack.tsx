'use client';

import {
  Children,
  createContext,
  forwardRef,
  useEffect,
  useState,
  type Context,
  type CSSProperties,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { windowOf } from '../../dom/element.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useContextProps } from '../../slots/useSlotProps.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { OrderContext, useParentCarousel, type CarouselState } from './context.js';

export type CarouselTrackProps = PartProps<CarouselState>;

export const CarouselTrackContext: Context<ContextValue<CarouselTrackProps, HTMLDivElement>> =
  createContext<ContextValue<CarouselTrackProps, HTMLDivElement>>(null);

/** The window that slides move through. Its children are `CarouselSlide`s. */
export const CarouselTrack: Part<CarouselTrackProps> = /* @__PURE__ */ forwardRef(
  function CarouselTrack(localProps, localRef) {
    const [props, ref] = useContextProps(localProps, localRef, CarouselTrackContext);
    const { state, slides, inView, trackRef, trackId, translate } =
      useParentCarousel('CarouselTrack');
    const [start] = useState(state.index);

    // What cannot be seen cannot be reached. `inert` is set here, as React 18 does not know it.
    useLayoutEffect(() => {
      slides.forEach((slide, index) => {
        const isHidden = !inView.includes(index);
        if (isHidden && slide.matches(':focus-within')) ref.current!.focus({ preventScroll: true });
        slide.toggleAttribute('inert', isHidden);
      });
    }, [ref, slides, inView]);

    // A browser loads a lazy image in a clipped slide only as it comes in, which is too late.
    useEffect(() => {
      const track = ref.current;
      if (!track || !slides.length) return;
      const { IntersectionObserver } = windowOf(track);
      const observer = new IntersectionObserver((entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        for (const near of [slides[inView[0]! - 1], slides[(inView.at(-1)! + 1) % slides.length]]) {
          near
            ?.querySelectorAll('img[loading=lazy]')
            .forEach((image) => image.setAttribute('loading', 'eager'));
        }
      });
      observer.observe(track);
      return () => observer.disconnect();
    }, [ref, slides, inView]);

    return usePart(
      'div',
      props,
      state,
      {
        ref: joinRefs<HTMLDivElement>(ref, trackRef),
        id: trackId,
        className: 'detent-carousel-track',
        role: 'group',
        'aria-label': translate('slides'),
        tabIndex: state.count > 1 ? 0 : -1,
        'data-orientation': state.orientation,
      },
      (children) => (
        <div
          className="detent-carousel-strip"
          data-still={state.count === 1 || undefined}
          style={{ '--detent--start': start } as CSSProperties}
        >
          {Children.toArray(children).map((child, index, all) => (
            <OrderContext.Provider
              key={(child as { key?: string }).key ?? index}
              value={[index, all.length]}
            >
              {child}
            </OrderContext.Provider>
          ))}
        </div>
      ),
    );
  },
);
