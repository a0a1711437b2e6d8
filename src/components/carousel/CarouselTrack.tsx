'use client';

import {
  createContext,
  forwardRef,
  Fragment,
  useEffect,
  useRef,
  useState,
  type Context,
  type CSSProperties,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { observeIntersection } from '../../dom/observe.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { provide } from '../../slots/usePublish.js';
import { useClass } from '../../theme/useLook.js';
import { OrderContext, useParentCarousel, type CarouselState } from './context.js';
import { flatten, limitSlides } from './read.js';
import { carouselClasses } from './recipe.js';
import { useAutoHeight } from './useAutoHeight.js';

export type CarouselTrackProps = PartProps<CarouselState>;

export const CarouselTrackContext: Context<ContextValue<CarouselTrackProps, HTMLDivElement>> =
  createContext<ContextValue<CarouselTrackProps, HTMLDivElement>>(null);

function loadImages(slide: Element | undefined) {
  for (const image of slide?.querySelectorAll('img[loading=lazy]') ?? []) {
    image.setAttribute('loading', 'eager');
  }
}

/** The window that slides move through. Its children are `CarouselSlide`s. */
export const CarouselTrack: Part<CarouselTrackProps> = /* @__PURE__ */ forwardRef(
  function CarouselTrack(localProps, localRef) {
    const stripClass = useClass(carouselClasses.strip);
    const [props, givenRef] = useSlotProps(localProps, localRef, CarouselTrackContext);
    const ref = useRef<HTMLDivElement>(null);
    const view = useParentCarousel('CarouselTrack');
    const { state, slides, inView, stops, trackRef, trackId, translate } = view;
    const [start] = useState(state.index);
    const height = useAutoHeight(view.hasAutoHeight, slides, inView);

    // What cannot be seen cannot be reached. `inert` is set here, as React 18 does not know it.
    useLayoutEffect(() => {
      slides.forEach((slide, index) => {
        const isHidden = !inView.includes(index);
        if (isHidden && slide.matches(':focus-within')) ref.current!.focus({ preventScroll: true });
        slide.toggleAttribute('inert', isHidden);
      });
    }, [slides, inView]);

    // A browser loads a lazy image in a clipped slide only as it comes in, which is too late.
    useEffect(() => {
      const track = ref.current;
      if (!track || !slides.length) return;
      return observeIntersection([track], (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        // A step of several slides brings in as many.
        const stride = stops[1] ?? 1;
        for (let away = 1; away <= stride; away++) {
          loadImages(slides[inView[0]! - away]);
          loadImages(slides[(inView.at(-1)! + away) % slides.length]);
        }
      });
    }, [slides, inView, stops]);

    return usePart(
      'div',
      props,
      state,
      {
        ref: joinRefs<HTMLDivElement>(joinRefs(ref, givenRef), trackRef),
        id: trackId,
        className: carouselClasses.track,
        role: 'group',
        'aria-label': translate('slides'),
        tabIndex: state.count > 1 ? 0 : -1,
        'data-orientation': state.orientation,
        'data-looping': view.isLooping || undefined,
        'data-auto-height': view.hasAutoHeight || undefined,
        'data-align': view.align,
        'data-transition': view.transition,
      },
      (children) => (
        <div
          className={stripClass}
          data-still={state.count === 1 || undefined}
          style={{ '--detent--start': start, height } as CSSProperties}
        >
          {limitSlides(flatten(children)).map(({ key, node }, index, all) => (
            <Fragment key={key}>{provide(OrderContext, [index, all.length])(node)}</Fragment>
          ))}
        </div>
      ),
    );
  },
);
