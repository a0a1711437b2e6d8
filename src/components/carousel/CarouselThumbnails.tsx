'use client';

import {
  createContext,
  forwardRef,
  useEffect,
  useRef,
  useState,
  type Context,
  type ReactNode,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { clamp } from '../../model/math/numbers.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useClass } from '../../theme/useLook.js';
import { useParentCarousel, type CarouselState } from './context.js';
import { onCarouselKey } from './keyboard.js';
import { flatten, limitSlides, type Keyed } from './read.js';
import { carouselClasses } from './recipe.js';
import { useRovingFocus } from './useRovingFocus.js';

export type CarouselThumbnailsProps = PartProps<CarouselState>;

export const CarouselThumbnailsContext: Context<
  ContextValue<CarouselThumbnailsProps, HTMLDivElement>
> = createContext<ContextValue<CarouselThumbnailsProps, HTMLDivElement>>(null);

/** A list with gaps, as while some pictures are missing, keeps each of the rest with its slide. */
function inPlace(children: ReactNode, total: number): (Keyed | undefined)[] {
  const given = flatten(children);
  if (!Array.isArray(children) || children.length !== total) return given;
  const counts = children.map((child: ReactNode) => flatten(child).length);
  if (counts.some((count) => count > 1)) return given;
  let next = 0;
  return counts.map((count) => (count ? given[next++] : undefined));
}

/** A thumbnail for each slide that counts. One that was given for a hidden slide is left out. */
function forSlides(children: ReactNode, slides: readonly Element[], total: number) {
  const all = [...(slides[0]?.parentElement?.children ?? [])];
  const forAll = inPlace(children, all.length);
  if (!all.length || forAll.length !== all.length) return inPlace(children, total);
  const counted = new Set(slides);
  return forAll.filter((_, place) => counted.has(all[place]!));
}

/**
 * Makes each child a button for the slide in the same place. They are one tab stop, and the arrow
 * keys move among them. Without children it shows the carousel's `thumbnails`, or else numbers.
 */
export const CarouselThumbnails: Part<CarouselThumbnailsProps> = /* @__PURE__ */ forwardRef(
  function CarouselThumbnails(localProps, localRef) {
    const thumbnailClass = useClass(carouselClasses.thumbnail);
    const [props, givenRef] = useSlotProps(localProps, localRef, CarouselThumbnailsContext);
    const ref = useRef<HTMLDivElement>(null);
    const view = useParentCarousel('CarouselThumbnails');
    const { state, slides, inView, isLooping, translate, nameOf, numberOf } = view;
    const total = slides.length || state.count;

    // The last few slides share one position, and each of them can be the current one.
    const [picked, setPicked] = useState(0);
    const isAtPicked = picked < total && Math.min(picked, state.count - 1) === state.index;
    const current = isAtPicked ? picked : state.index;
    const pick = (slide: number) => {
      setPicked(slide);
      state.goTo(slide);
    };
    const step = (sign: 1 | -1) =>
      pick(isLooping ? (current + sign + total) % total : clamp(current + sign, 0, total - 1));

    const roving = useRovingFocus(ref, current);
    useEffect(() => {
      const row = ref.current;
      const button = row?.querySelector<HTMLElement>('[aria-current]');
      // Not `scrollIntoView`, which would scroll the page too.
      if (button) row!.scrollLeft = button.offsetLeft + (button.offsetWidth - row!.clientWidth) / 2;
    }, [current, slides]);

    return usePart(
      'div',
      props,
      state,
      {
        ...roving,
        ref: joinRefs<HTMLDivElement>(ref, givenRef),
        className: carouselClasses.thumbnails,
        role: 'group',
        'aria-label': translate('chooseSlide'),
        children: view.thumbnails,
        onKeyDown: (event) =>
          onCarouselKey(event, { count: total, orientation: 'horizontal', goTo: pick }, step),
      },
      (children) => {
        const given = limitSlides(forSlides(children, slides, total));
        return Array.from({ length: total || given.length }, (_, slide) => (
          <button
            key={given[slide]?.key ?? slide}
            type="button"
            className={thumbnailClass}
            tabIndex={slide === current ? 0 : -1}
            aria-label={nameOf(slide, total || given.length)}
            aria-current={slide === current || undefined}
            data-in-view={inView.includes(slide) || undefined}
            onClick={() => pick(slide)}
          >
            {given[slide]?.node ?? numberOf(slide)}
          </button>
        ));
      },
    );
  },
);
