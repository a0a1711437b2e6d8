'use client';

import { createContext, forwardRef, type Context, type ReactNode, type RefAttributes } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSlotProps } from '../../slots/useSlotProps.js';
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
export const RangeSlider = /* @__PURE__ */ forwardRef<HTMLDivElement, RangeSliderProps>(
  function RangeSlider(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, RangeSliderContext);
    const minThumbs = props.minThumbs ?? 2;
    return useSliderElement('RangeSlider', { ...props, minThumbs }, ref);
  },
) as RangeSliderComponent;
