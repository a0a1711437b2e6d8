'use client';

import { createContext, forwardRef, useEffect, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useContextProps } from '../../slots/useSlotProps.js';
import { useParentCarousel, type CarouselState } from './context.js';

export type CarouselDotsProps = PartProps<CarouselState>;

export const CarouselDotsContext: Context<ContextValue<CarouselDotsProps, HTMLDivElement>> =
  createContext<ContextValue<CarouselDotsProps, HTMLDivElement>>(null);

/** A button for each position. They are one tab stop, and the arrow keys move among them. */
export const CarouselDots: Part<CarouselDotsProps> = /* @__PURE__ */ forwardRef(
  function CarouselDots(localProps, localRef) {
    const [props, ref] = useContextProps(localProps, localRef, CarouselDotsContext);
    const { state, slides, translate, nameOf } = useParentCarousel('CarouselDots');
    const { index, count } = state;

    useEffect(() => {
      const dots = ref.current;
      if (dots?.matches(':focus-within'))
        dots.querySelector<HTMLElement>('[aria-current]')?.focus();
    }, [ref, index]);

    return usePart('div', props, state, {
      ref,
      className: 'detent-carousel-dots',
      ...(count > 1 && { role: 'group', 'aria-label': translate('chooseSlide') }),
      children: Array.from({ length: count > 1 ? count : 0 }, (_, position) => (
        <button
          key={position}
          type="button"
          className="detent-carousel-dot"
          tabIndex={position === index ? 0 : -1}
          aria-label={nameOf(position, slides.length || count)}
          aria-current={position === index || undefined}
          onClick={() => state.goTo(position)}
        />
      )),
    });
  },
);
