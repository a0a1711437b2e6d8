'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import {
  renderPropsOf,
  stateAttributes,
  useSnapshot,
  type SliderRenderProps,
} from '../../control/context.js';
import { edgesOf, stretch } from '../../control/placement.js';
import { sliderClasses } from '../../control/recipe.js';
import type { SliderSegmentData } from '../../engine/data.js';
import { segmentsOf } from '../../engine/layout.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';

export interface SliderSegmentRenderProps extends SliderRenderProps, SliderSegmentData {
  /**
   * Whether the segment has a thumb at each end.
   * @selector [data-inner]
   */
  isInner: boolean;
}

export interface SliderSegmentProps extends PartProps<SliderSegmentRenderProps> {
  /**
   * Which segment this is: 0 for the one below the first thumb.
   * @default 0
   */
  index?: number;
}

export const SliderSegmentContext: Context<ContextValue<SliderSegmentProps, HTMLDivElement>> =
  createContext<ContextValue<SliderSegmentProps, HTMLDivElement>>(null);

/** The span between two thumbs, or between a thumb and an end of the track. */
export const SliderSegment: Part<SliderSegmentProps> = /* @__PURE__ */ definePart(
  function SliderSegment(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderSegmentContext);
    const snapshot = useSnapshot('SliderSegment');
    const { state } = snapshot;
    const segments = segmentsOf(snapshot);
    const { index = 0 } = props;
    const segment = segments[index] ?? segments[0]!;
    const isInner = index > 0 && index < state.values.length;
    const touches = (edge: number) =>
      index === (state.isInverted ? 1 - edge : edge) * state.values.length;

    const element = usePart(
      'div',
      props,
      { ...renderPropsOf(state), ...segment, isInner },
      {
        ...stateAttributes(state),
        ref,
        className: sliderClasses.segment,
        style: stretch(state.orientation, segment.start, segment.end),
        'data-index': index,
        'data-edge': edgesOf(touches(0), touches(1)),
        'data-empty': state.isEmpty || undefined,
        'data-inner': isInner || undefined,
      },
    );
    return index in segments ? element : null;
  },
);
