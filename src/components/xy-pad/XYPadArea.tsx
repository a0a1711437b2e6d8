'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useStateIfRead } from '../../control/context.js';
import { surfacePropsOf } from '../../engine/group.js';
import { useHover, type HoverEvents } from '../../hooks/useHover.js';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { SliderTrackRenderProps } from '../slider/SliderTrack.js';
import { usePad } from './pad.js';
import { xyPadClasses } from './recipe.js';

export interface XYPadAreaProps
  extends PartProps<Omit<SliderTrackRenderProps, 'orientation'>>, HoverEvents {}

export const XYPadAreaContext: Context<ContextValue<XYPadAreaProps, HTMLDivElement>> =
  createContext<ContextValue<XYPadAreaProps, HTMLDivElement>>(null);

/** The surface that the thumb travels over. Give it a background, or put a picture in it. */
export const XYPadArea: Part<XYPadAreaProps> = /* @__PURE__ */ definePart(
  function XYPadArea(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, XYPadAreaContext);
    const { control, isDisabled } = usePad('XYPadArea');
    const surface = surfacePropsOf(control);
    const state = useStateIfRead(props);
    const { isHovered, onPointerEnter, onPointerLeave } = useHover(props, isDisabled);

    return usePart(
      'div',
      props,
      { isDisabled, isHovered, state },
      {
        ...surface,
        ref: joinRefs<HTMLDivElement>(ref, surface.ref),
        className: xyPadClasses.area,
        'data-disabled': isDisabled || undefined,
        'data-hovered': isHovered || undefined,
        onPointerEnter,
        onPointerLeave,
      },
    );
  },
);
