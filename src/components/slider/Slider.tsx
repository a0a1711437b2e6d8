'use client';

import {
  createContext,
  forwardRef,
  type Context,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from 'react';
import { NumberFieldContext } from 'react-aria-components/NumberField';
import type { ContextValue } from 'react-aria-components/slots';
import type { PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ThemeProps } from '../../theme/props.js';
import { ButtonContext } from '../button/Button.js';
import type { FieldProps } from '../shared/HelpText.js';
import { SliderAnatomy } from './anatomy.js';
import type { TooltipMode } from '../control/context.js';
import { useButtonSlots } from './useButtonSlots.js';
import { useFieldSlots } from './useFieldSlots.js';
import { useNumberSlider, type SliderOptions, type SliderValue } from '../control/useNumberSlider.js';
import { expectedParts, useSliderRoot, type SliderRootRenderProps } from '../control/useRoot.js';

export interface SliderProps<T extends SliderValue = number | number[]>
  extends SliderOptions<T>, FieldProps, ThemeProps, PartProps<SliderRootRenderProps> {
  /**
   * When thumbs show their value in a bubble. `auto` is on drag, hover and keyboard focus.
   * @default 'never'
   */
  tooltip?: TooltipMode;
}

export const SliderContext: Context<ContextValue<SliderProps, HTMLDivElement>> =
  createContext<ContextValue<SliderProps, HTMLDivElement>>(null);

/** The whole of a slider over numbers. */
export function useSliderElement<T extends SliderValue>(
  component: 'Slider' | 'RangeSlider',
  props: SliderProps<T>,
  ref: Ref<HTMLDivElement>,
): ReactElement {
  const isRange = component === 'RangeSlider';
  const engine = useNumberSlider(component, props, expectedParts(props));
  const buttons = useButtonSlots(engine);
  const fields = useFieldSlots(engine, props.formatOptions);

  return useSliderRoot(engine, props, {
    ref,
    values: {},
    className: isRange ? 'detent-range-slider detent-slider' : 'detent-slider',
    children: (
      <SliderAnatomy
        label={props.label}
        description={props.description}
        errorMessage={props.errorMessage}
        thumbCount={engine.thumbs.length}
        hasMarks={!!props.marks}
      />
    ),
    wrap: (children) => (
      <ButtonContext.Provider value={buttons}>
        <NumberFieldContext.Provider value={fields}>{children}</NumberFieldContext.Provider>
      </ButtonContext.Provider>
    ),
  });
}

/** A control for choosing a number along a track. Without children, it renders all its parts. */
export const Slider = /* @__PURE__ */ forwardRef<HTMLDivElement, SliderProps>(
  function Slider(props, ref) {
    return useSliderElement('Slider', ...useSlotProps(props, ref, SliderContext));
  },
) as <T extends number | number[] = number>(
  props: SliderProps<T> & RefAttributes<HTMLDivElement>,
) => ReactNode;
