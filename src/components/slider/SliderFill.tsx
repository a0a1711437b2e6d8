'use client';

import { createContext, forwardRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useHover, type HoverEvents } from 'react-aria/useHover';
import { useLayoutEffect } from '../../interactions/useLayoutEffect.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useContextProps } from '../../slots/useContextProps.js';
import { renderPropsOf, stateAttributes, useParentSlider } from './context.js';
import { selectionOf, spanOf } from './engine/layout.js';
import { edgesOf, stretch } from './placement.js';
import type { SliderTrackRenderProps } from './SliderTrack.js';

export type SliderFillRenderProps = SliderTrackRenderProps;

export interface SliderFillProps extends PartProps<SliderFillRenderProps>, HoverEvents {
  /**
   * The value that a single thumb's fill grows from, in either direction.
   * @default minValue
   */
  offset?: number;
  /** The value where the fill starts, for a span of its own such as a buffered range. */
  start?: number;
  /** The value where the fill ends. */
  end?: number;
}

export const SliderFillContext: Context<ContextValue<SliderFillProps, HTMLDivElement>> =
  createContext<ContextValue<SliderFillProps, HTMLDivElement>>(null);

/** Shows the selected part of the track, or any other span of it. */
export const SliderFill: Part<SliderFillProps> = forwardRef(
  function SliderFill(localProps, localRef) {
    const [props, ref] = useContextProps(localProps, localRef, SliderFillContext);
    const { state, slider } = useParentSlider('SliderFill');
    const { hoverProps, isHovered } = useHover(props);
    const { offset } = props;

    // Marks need the offset to tell whether they are inside the fill.
    useLayoutEffect(() => {
      if (offset === undefined) return;
      slider.remember({ origin: offset });
      return () => slider.remember({ origin: undefined });
    }, [slider, offset]);

    const [from, to] = selectionOf(state, offset);
    const [start, end] = spanOf(state, props.start ?? from, props.end ?? to);

    return usePart(
      'div',
      props,
      { ...renderPropsOf(state), isHovered },
      {
        ...hoverProps,
        ...stateAttributes(state),
        ref,
        className: 'detent-slider-fill',
        style: stretch(state.orientation, start, end),
        'data-edge': edgesOf(start, end),
        'data-secondary': (props.start ?? props.end) !== undefined || undefined,
        'data-hovered': isHovered || undefined,
      },
    );
  },
);
