'use client';

import {
  createContext,
  forwardRef,
  useContext,
  useMemo,
  useRef,
  useState,
  type Context,
  type ReactNode,
} from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { ContextValue } from 'react-aria-components/slots';
import { useId } from 'react-aria/useId';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { keepTyping } from '../../host/gesture.js';
import { carouselStrings } from '../../intl/carouselStrings.js';
import { useStrings } from '../../intl/strings.js';
import { useDir } from '../../intl/useDir.js';
import { Button, ButtonContext } from '../../parts/button/Button.js';
import { playerPurposes } from '../../parts/button/purpose.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { provide, usePublish, withProviders } from '../../slots/usePublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { ThemeContext, useLook } from '../../theme/useLook.js';
import { Anatomy } from './Anatomy.js';
import { namesIn, ParentCarouselContext, type CarouselState } from './context.js';
import { onCarouselKey } from './keyboard.js';
import { inViewAt } from './layout.js';
import { readMovement, type MovementOptions } from './options.js';
import { pressProps } from './presses.js';
import { flatten, limitSlides, readSlides } from './read.js';
import { carouselClasses, carouselFamily } from './recipe.js';
import { useAutoplay, type AutoplayOptions } from './useAutoplay.js';
import { useMotion } from './useMotion.js';
import type { PositionOptions } from './usePosition.js';
import { useSpeech } from './useSpeech.js';

export interface CarouselRenderProps extends CarouselState {
  /** @selector [data-dragging] */
  isDragging: boolean;
  /** @selector [data-playing] */
  isPlaying: boolean;
}

export interface CarouselProps
  extends
    PositionOptions,
    MovementOptions,
    AutoplayOptions,
    ThemeProps,
    PartProps<CarouselRenderProps>,
    ClassNamesProps<typeof carouselFamily> {
  /** The content of each slide, for a carousel without children. */
  slides?: ReactNode;
  /** A small picture for each slide. They take the place of the dots. */
  thumbnails?: ReactNode;
  /** Whether it is as tall as the slides in view, not the tallest of all. Not when vertical. */
  hasAutoHeight?: boolean;
}

export const CarouselContext: Context<ContextValue<CarouselProps, HTMLDivElement>> =
  createContext<ContextValue<CarouselProps, HTMLDivElement>>(null);

/** That of a carousel in a slide does not count. */
function hasPlayButton(root: Element) {
  const buttons = [...root.querySelectorAll('[data-play]:not([data-spare])')];
  return buttons.some((button) => button.closest(`.${carouselClasses.root}`) === root);
}

/** Shows a row of slides, a few at a time. Give it an `aria-label`. */
export const Carousel: Part<CarouselProps> = /* @__PURE__ */ forwardRef(
  function Carousel(localProps, localRef) {
    const [props, givenRef] = useSlotProps(localProps, localRef, CarouselContext);
    const ref = useRef<HTMLDivElement>(null);
    const movement = readMovement(props);
    const { orientation, isLooping, align, transition } = movement;
    const autoplay = Boolean(props.autoplay);
    const hasAutoHeight = Boolean(props.hasAutoHeight) && orientation === 'horizontal';
    const slides = limitSlides(flatten(readSlides(props.slides, 'slides')));
    const thumbnails = useMemo(
      () => readSlides(props.thumbnails, 'thumbnails'),
      [props.thumbnails],
    );
    const { locale } = useLocale();
    const translate = useStrings(carouselStrings, locale);

    // React Aria's, which follows an `id` that the track is given.
    const trackId = useId();
    const outerTheme = useContext(ThemeContext);

    const motion = useMotion(ref, props, movement, slides.length);
    const { index, count, stops, offset, layout, goTo, trackRef, isDragging } = motion;
    const player = useAutoplay(ref, props, motion);
    const { isPlaying } = player;
    // Composed slides cannot be counted until they are measured.
    const isStill = layout ? count < 2 : count === 1;
    const step = (sign: 1 | -1) => motion.step(sign, isLooping);

    const state = useMemo(
      () => ({ index, count, orientation, goTo }),
      [index, count, orientation, goTo],
    );
    const inView = useMemo(() => inViewAt(layout, index, offset), [layout, index, offset]);
    const fixed = useMemo(
      () => ({
        ...namesIn(locale, translate),
        trackRef,
        trackId,
        outerTheme,
        isLooping,
        align,
        transition,
        hasAutoHeight,
      }),
      [
        locale,
        translate,
        trackRef,
        trackId,
        outerTheme,
        isLooping,
        align,
        transition,
        hasAutoHeight,
      ],
    );
    const measured = useMemo(() => {
      const elements = layout?.slides ?? [];
      return { slides: elements, indexes: new Map(elements.map((slide, at) => [slide, at])) };
    }, [layout]);
    const view = useMemo(
      () => ({ ...fixed, ...measured, state, inView, stops, thumbnails }),
      [fixed, measured, state, inView, stops, thumbnails],
    );

    const togglePlay = useSpeech(ref, motion, player, view);

    // Free scrolling may rest a little way from the position that it is nearest.
    const isAdrift = offset !== undefined && Math.abs(offset - (layout?.offsets[index] ?? 0)) > 1;
    const stepper = (sign: 1 | -1, isAtEnd: boolean) => ({
      onPress: () => step(sign),
      'aria-controls': trackId,
      // At an end a button stays focusable, or pressing it up to there would lose the focus.
      'aria-disabled': isStill || (isAtEnd && !isLooping && !isAdrift) || undefined,
    });
    const buttons = usePublish(ButtonContext, {
      wiring: () => ({
        previous: stepper(-1, index === 0),
        next: stepper(1, !!layout && index >= count - 1),
        play: {
          onPress: isStill ? undefined : togglePlay,
          isDisabled: !autoplay,
          'aria-disabled': isStill || undefined,
          ['data-play' as string]: '',
        },
      }),
      defaults: () => playerPurposes(isPlaying),
    });

    const [lacksPlay, setLacksPlay] = useState(false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the children may change at any render
    useLayoutEffect(() => setLacksPlay(autoplay && !hasPlayButton(ref.current!)));

    const look = useLook(carouselFamily, props);
    return usePart(
      'div',
      props,
      { ...view.state, isDragging, isPlaying },
      {
        ...pressProps(motion),
        ...player.rootProps,
        ref: joinRefs<HTMLDivElement>(ref, givenRef),
        className: look.className,
        style: look.style,
        children: <Anatomy slides={slides} autoplay={autoplay} hasThumbnails={!!thumbnails} />,
        dir: useDir(),
        role: 'group',
        'aria-roledescription': translate('carousel'),
        onKeyDown(event) {
          keepTyping(event);
          onCarouselKey(event, view.state, step);
        },
        'data-orientation': orientation,
        'data-looping': isLooping || undefined,
        'data-dragging': isDragging || undefined,
        'data-playing': isPlaying || undefined,
      },
      (children) => (
        <>
          {withProviders(
            [provide(ParentCarouselContext, view), provide(ThemeContext, look.inner), buttons],
            <>
              {lacksPlay && <Button slot="play" data-spare />}
              {children}
            </>,
          )}
          {/* For reading. Moves are announced, so it stays quiet even in a live region. */}
          <div className="detent-carousel-status" aria-live="off">
            {count > 0 && view.nameOf(index, layout?.slides.length ?? count)}
          </div>
        </>
      ),
    );
  },
);
