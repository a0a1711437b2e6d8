'use client';

import { createContext, useContext, type Context, type ReactNode, type RefCallback } from 'react';
import type { Orientation } from '../../dom/element.js';
import type { CarouselStrings } from '../../intl/carouselStrings.js';
import { cached } from '../../intl/formatters.js';
import type { Translate } from '../../intl/strings.js';
import { invariant } from '../../model/props/invariant.js';
import type { ThemeProps } from '../../theme/props.js';
import type { Movement } from './options.js';

export interface CarouselState {
  /** The position that it is at, which is the index of the first slide in view, or the centred one. */
  index: number;
  /** How many positions there are: fewer than the slides, if several are in view. */
  count: number;
  /** @selector [data-orientation="horizontal | vertical"] */
  orientation: Orientation;
  goTo(index: number): void;
}

interface Names {
  translate: Translate<CarouselStrings>;
  /** "3" for an index. */
  numberOf(index: number): string;
  /** "3 of 7" for an index. */
  nameOf(index: number, total: number): string;
}

export function namesIn(locale: string, translate: Translate<CarouselStrings>): Names {
  const numbers = cached(Intl.NumberFormat, locale, {});
  const numberOf = (index: number) => numbers.format(index + 1);
  return {
    translate,
    numberOf,
    nameOf: (index, total) => translate('position', numberOf(index), numbers.format(total)),
  };
}

export interface CarouselView extends Names, Pick<Movement, 'isLooping' | 'align' | 'transition'> {
  state: CarouselState;
  /** The slides' elements in order. Empty until they have been measured. */
  slides: readonly Element[];
  /** The index of each of those elements. */
  indexes: ReadonlyMap<Element | null, number>;
  /** The indexes of those wholly in view. */
  inView: readonly number[];
  /** The positions that steps stop at. */
  stops: readonly number[];
  hasAutoHeight: boolean;
  thumbnails: ReactNode;
  trackRef: RefCallback<HTMLElement>;
  trackId: string;
  /** The theme from above the carousel, which is the one for the content of its slides. */
  outerTheme: ThemeProps;
}

export const ParentCarouselContext: Context<CarouselView | null> =
  createContext<CarouselView | null>(null);

/** A slide's index and the number of slides, as far as a track can tell from its children. */
export const OrderContext: Context<readonly [number, number]> = createContext<
  readonly [number, number]
>([0, 1]);

export function useParentCarousel(part: string): CarouselView {
  const view = useContext(ParentCarouselContext);
  invariant(view, part, 'it must be inside a carousel. Wrap it in <Carousel>.');
  return view;
}
