'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { anchor, edgesOf, fraction } from '../../control/placement.js';
import { sliderClasses } from '../../control/recipe.js';
import { useFillOffset } from '../../control/useFillOffset.js';
import { selectionOf, spanOf } from '../../engine/layout.js';
import { useHover, type HoverEvents } from '../../hooks/useHover.js';
import { readNumber } from '../../model/props/read.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { SliderTrackRenderProps } from './SliderTrack.js';

export type SliderFillRenderProps = SliderTrackRenderProps;

export interface SliderFillProps extends PartProps<SliderFillRenderProps>, HoverEvents {
  /**
   * The value that a single thumb's fill grows from, in either direction.
   * @default the slider's `fillOffset`
   */
  offset?: number;
  /** The value where the fill starts, for a span of its own such as a buffered range. */
  start?: number;
  /** The value where the fill ends. */
  end?: number;
}

export const SliderFillContext: Context<ContextValue<SliderFillProps, HTMLDivElement>> =
  createContext<ContextValue<SliderFillProps, HTMLDivElement>>(null);

/** An end that is given but is no number yet leaves the span empty. */
const endOf = (given: unknown, from: number, to: number) =>
  given === undefined ? to : (readNumber(given) ?? from);

/** Shows the selected part of the track, or any other span of it. */
export const SliderFill: Part<SliderFillProps> = /* @__PURE__ */ definePart(
  function SliderFill(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderFillContext);
    const snapshot = useSnapshot('SliderFill');
    const { state } = snapshot;
    const { isHovered, onPointerEnter, onPointerLeave } = useHover(props);
    const { orientation, isDisabled } = state;
    const offset = useFillOffset(snapshot, props.offset);

    const [from, to] = selectionOf(state, offset);
    const first = readNumber(props.start) ?? from;
    const [start, end] = spanOf(state, first, endOf(props.end, first, to));

    const isSecondary = (props.start ?? props.end) !== undefined;

    const element = usePart(
      'div',
      props,
      { orientation, isDisabled, state, isHovered },
      {
        ref,
        className: sliderClasses.fill,
        'data-edge': edgesOf(start <= 0, end >= 1),
        'data-secondary': isSecondary || undefined,
        'data-empty': (state.isEmpty && !isSecondary) || undefined,
        'data-orientation': orientation,
        'data-disabled': isDisabled || undefined,
        'data-hovered': isHovered || undefined,
        onPointerEnter,
        onPointerLeave,
      },
    );
    const carrier = anchor(orientation, start, end, {
      '--detent-fill-start': fraction(start),
      '--detent-fill-end': fraction(end),
    });
    return <div {...carrier}>{element}</div>;
  },
);
