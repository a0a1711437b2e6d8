'use client';

import {
  createContext,
  forwardRef,
  useContext,
  useState,
  type Context,
  type CSSProperties,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { provide } from '../../slots/usePublish.js';
import { ThemeContext } from '../../theme/useLook.js';
import { ClearSlots } from '../../parts/ClearSlots.js';
import { OrderContext, useParentCarousel } from './context.js';
import { carouselClasses } from './recipe.js';

export interface CarouselSlideRenderProps {
  index: number;
  /**
   * Whether the slide is wholly in view. Any other is inert.
   * @selector [data-in-view]
   */
  isInView: boolean;
}

export type CarouselSlideProps = PartProps<CarouselSlideRenderProps>;

export const CarouselSlideContext: Context<ContextValue<CarouselSlideProps, HTMLDivElement>> =
  createContext<ContextValue<CarouselSlideProps, HTMLDivElement>>(null);

/** One slide. It is named by its place, such as "3 of 7", unless it has an `aria-label`. */
export const CarouselSlide: Part<CarouselSlideProps> = /* @__PURE__ */ forwardRef(
  function CarouselSlide(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, CarouselSlideContext);
    const { indexes, inView, outerTheme, translate, nameOf, transition } =
      useParentCarousel('CarouselSlide');
    const guess = useContext(OrderContext);
    const [element, setElement] = useState<Element | null>(null);
    // One child of the track may render several slides, so the page has the last word.
    const measured = indexes.get(element);
    const [index, total] = measured === undefined ? guess : [measured, indexes.size];
    const isInView = inView.includes(index);

    return usePart(
      'div',
      props,
      { index, isInView },
      {
        ref: joinRefs<HTMLDivElement>(ref, setElement),
        className: carouselClasses.slide,
        style: transition === 'fade' ? ({ '--detent--index': index } as CSSProperties) : undefined,
        role: 'group',
        'aria-roledescription': translate('slide'),
        'aria-label': nameOf(index, total),
        'data-in-view': isInView || undefined,
      },
      (children) => provide(ThemeContext, outerTheme)(<ClearSlots>{children}</ClearSlots>),
    );
  },
);
