'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import {
  renderPropsOf,
  stateAttributes,
  useSnapshot,
  type SliderRenderProps,
} from '../../control/context.js';
import { sliderClasses } from '../../control/recipe.js';
import { outputPropsOf } from '../../engine/group.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';

export type SliderOutputProps = PartProps<SliderRenderProps, 'output'>;

export const SliderOutputContext: Context<ContextValue<SliderOutputProps, HTMLOutputElement>> =
  createContext<ContextValue<SliderOutputProps, HTMLOutputElement>>(null);

/** Shows the value as text. */
export const SliderOutput: Part<SliderOutputProps, HTMLOutputElement> = /* @__PURE__ */ definePart(
  function SliderOutput(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderOutputContext);
    const snapshot = useSnapshot('SliderOutput');
    const { state } = snapshot;

    return usePart('output', props, renderPropsOf(state), {
      ...outputPropsOf(snapshot),
      ...stateAttributes(state),
      ref,
      className: sliderClasses.output,
      suppressHydrationWarning: true,
      children: state.getFormattedValue(),
    });
  },
);
