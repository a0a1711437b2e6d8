'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useFrame, useStateIfRead, type SliderRenderProps } from '../../control/context.js';
import { sliderClasses } from '../../control/recipe.js';
import { surfacePropsOf } from '../../engine/group.js';
import { useHover, type HoverEvents } from '../../hooks/useHover.js';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { forgetPointer, showPointer } from './pointerPosition.js';
import { RangeHandle } from './RangeHandle.js';

export interface SliderTrackRenderProps extends SliderRenderProps {
  /** @selector [data-hovered] */
  isHovered: boolean;
}

export interface SliderTrackProps extends PartProps<SliderTrackRenderProps>, HoverEvents {}

export const SliderTrackContext: Context<ContextValue<SliderTrackProps, HTMLDivElement>> =
  createContext<ContextValue<SliderTrackProps, HTMLDivElement>>(null);

/** The rail that thumbs travel along. It holds the fill, the marks and the thumbs. */
export const SliderTrack: Part<SliderTrackProps> = /* @__PURE__ */ definePart(
  function SliderTrack(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderTrackContext);
    const frame = useFrame('SliderTrack');
    const { control, orientation, isDisabled, Viewport } = frame;
    const surface = surfacePropsOf(control);
    const state = useStateIfRead(props);
    const { isHovered, onPointerEnter, onPointerLeave } = useHover(props, isDisabled);

    const element = usePart(
      'div',
      props,
      { orientation, isDisabled, isHovered, state },
      {
        ref: joinRefs<HTMLDivElement>(ref, surface.ref),
        className: sliderClasses.track,
        'data-orientation': orientation,
        'data-disabled': isDisabled || undefined,
        'data-multiple': frame.hasSeveralThumbs || undefined,
        'data-hovered': isHovered || undefined,
        onPointerDown: surface.onPointerDown,
        onDoubleClick: surface.onDoubleClick,
        onPointerEnter,
        onPointerMove: (event) => showPointer(control, event),
        onPointerLeave(event) {
          forgetPointer(event);
          onPointerLeave?.(event);
        },
      },
      (children) => (
        <>
          {children}
          {frame.hasRangeHandle && <RangeHandle />}
        </>
      ),
    );
    return Viewport ? <Viewport>{element}</Viewport> : element;
  },
);
