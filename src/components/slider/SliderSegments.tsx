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
import type { SliderSegmentData } from '../../engine/data.js';
import { segmentsOf } from '../../engine/layout.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { SliderSegment } from './SliderSegment.js';

export interface SliderSegmentsRenderProps extends SliderRenderProps {
  /** One more than there are thumbs, in order of value. */
  segments: SliderSegmentData[];
}

export type SliderSegmentsProps = PartProps<SliderSegmentsRenderProps>;

export const SliderSegmentsContext: Context<ContextValue<SliderSegmentsProps, HTMLDivElement>> =
  createContext<ContextValue<SliderSegmentsProps, HTMLDivElement>>(null);

/** The track cut at each thumb. Without children, it draws a `SliderSegment` for every span. */
export const SliderSegments: Part<SliderSegmentsProps> = /* @__PURE__ */ definePart(
  function SliderSegments(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderSegmentsContext);
    const snapshot = useSnapshot('SliderSegments');
    const { state } = snapshot;
    const segments = segmentsOf(snapshot);

    return usePart(
      'div',
      props,
      { ...renderPropsOf(state), segments },
      {
        ...stateAttributes(state),
        ref,
        className: sliderClasses.segments,
        children: segments.map(({ index }) => <SliderSegment key={index} index={index} />),
      },
    );
  },
);
