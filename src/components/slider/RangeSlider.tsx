'use client';

import { createContext, type Context, type ReactNode, type RefAttributes } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { defineControl } from '../../control/defineControl.js';
import { useSliderElement, type SliderProps } from './useSliderElement.js';

export type RangeSliderProps<T extends readonly number[] | null = number[]> = SliderProps<T>;

export const RangeSliderContext: Context<ContextValue<RangeSliderProps, HTMLDivElement>> =
  createContext<ContextValue<RangeSliderProps, HTMLDivElement>>(null);

/** Callbacks get `null` only if it is passed in. `ComponentProps` reads the last signature. */
interface RangeSliderComponent {
  <T extends readonly number[] = number[]>(
    props: RangeSliderProps<T> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  (props: RangeSliderProps<number[] | null> & RefAttributes<HTMLDivElement>): ReactNode;
  <T extends readonly number[] = number[]>(
    props: RangeSliderProps<T | null> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  <T extends readonly number[] = number[]>(
    props: RangeSliderProps<T> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
}

/** A slider with two or more thumbs. Without a value, it selects the whole track. */
export const RangeSlider = /* @__PURE__ */ defineControl<RangeSliderProps>(
  RangeSliderContext,
  function RangeSlider({ props, rootRef: ref, locale }) {
    const minThumbs = props.minThumbs ?? 2;
    return useSliderElement('RangeSlider', { ...props, minThumbs }, ref, locale);
  },
) as RangeSliderComponent;
