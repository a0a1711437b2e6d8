'use client';

import { createContext, forwardRef, type Context, type ReactNode, type RefAttributes } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useSliderElement, type SliderProps } from './useSliderElement.js';

export type { SliderProps };

export const SliderContext: Context<ContextValue<SliderProps, HTMLDivElement>> =
  createContext<ContextValue<SliderProps, HTMLDivElement>>(null);

type Props<T extends number | number[] | null> = SliderProps<T> & RefAttributes<HTMLDivElement>;

/** Callbacks get `null` only if it is passed in. `ComponentProps` reads the last signature. */
interface SliderComponent {
  <T extends number | number[] = number>(props: Props<T>): ReactNode;
  (props: Props<number | null>): ReactNode;
  <T extends number | number[] = number>(props: Props<T | null>): ReactNode;
  <T extends number | number[] = number>(props: Props<T>): ReactNode;
}

/** A control for choosing a number along a track. Without children, it renders all its parts. */
export const Slider = /* @__PURE__ */ forwardRef<HTMLDivElement, SliderProps>(
  function Slider(props, ref) {
    return useSliderElement('Slider', ...useSlotProps(props, ref, SliderContext));
  },
) as SliderComponent;
