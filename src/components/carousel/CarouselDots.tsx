'use client';

import { createContext, forwardRef, useRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useClass } from '../../theme/useLook.js';
import { useParentCarousel, type CarouselState } from './context.js';
import { carouselClasses } from './recipe.js';
import { useRovingFocus } from './useRovingFocus.js';

export type CarouselDotsProps = PartProps<CarouselState>;

export const CarouselDotsContext: Context<ContextValue<CarouselDotsProps, HTMLDivElement>> =
  createContext<ContextValue<CarouselDotsProps, HTMLDivElement>>(null);

/** A button for each step. They are one tab stop, and the arrow keys move among them. */
export const CarouselDots: Part<CarouselDotsProps> = /* @__PURE__ */ forwardRef(
  function CarouselDots(localProps, localRef) {
    const dotClass = useClass(carouselClasses.dot);
    const [props, givenRef] = useSlotProps(localProps, localRef, CarouselDotsContext);
    const ref = useRef<HTMLDivElement>(null);
    const { state, slides, stops, translate, nameOf } = useParentCarousel('CarouselDots');
    const { index, count } = state;
    const hasChoice = stops.length > 1;
    const current = stops.findLast((stop) => stop <= index) ?? 0;
    const roving = useRovingFocus(ref, current);

    return usePart('div', props, state, {
      ...roving,
      ref: joinRefs<HTMLDivElement>(ref, givenRef),
      className: carouselClasses.dots,
      ...(hasChoice && { role: 'group', 'aria-label': translate('chooseSlide') }),
      children: (hasChoice ? stops : []).map((position) => (
        <button
          key={position}
          type="button"
          className={dotClass}
          tabIndex={position === current ? 0 : -1}
          aria-label={nameOf(position, slides.length || count)}
          aria-current={position === current || undefined}
          onClick={() => state.goTo(position)}
        />
      )),
    });
  },
);
