'use client';

import { createContext, type Context, type ReactNode, type RefAttributes } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { defineControl } from '../../control/defineControl.js';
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
export const Slider = /* @__PURE__ */ defineControl<SliderProps>(
  SliderContext,
  function Slider({ props, rootRef: ref, locale }) {
    return useSliderElement('Slider', props, ref, locale);
  },
) as SliderComponent;
