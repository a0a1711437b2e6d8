'use client';

import { createContext, useEffect, useRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { stretch } from '../../control/placement.js';
import { sliderClasses } from '../../control/recipe.js';
import { listen } from '../../dom/listen.js';
import type { SliderState } from '../../engine/data.js';
import { useHoverValue } from '../../engine/features/hover.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { keepInside } from './fitting.js';

export interface SliderPreviewRenderProps {
  /** The slider's values, and methods to change them. */
  state: SliderState;
  /** The value that a press would choose. While closed, the first thumb's. */
  value: number;
  /** That value, formatted. */
  text: string;
  /**
   * Whether a pointer is over the track.
   * @selector [data-open]
   */
  isOpen: boolean;
}

export type SliderPreviewProps = PartProps<SliderPreviewRenderProps>;

export const SliderPreviewContext: Context<ContextValue<SliderPreviewProps, HTMLDivElement>> =
  createContext<ContextValue<SliderPreviewProps, HTMLDivElement>>(null);

/** Shows the value under a hovering pointer, or anything made from it, such as a thumbnail. */
export const SliderPreview: Part<SliderPreviewProps> = /* @__PURE__ */ definePart(
  function SliderPreview(localProps, localRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [props, outerRef] = useSlotProps(localProps, localRef, SliderPreviewContext);
    const snapshot = useSnapshot('SliderPreview');
    const { state, control, kind } = snapshot;
    const { value: hovered, onPointerMove, onPointerLeave } = useHoverValue(snapshot);

    useEffect(() => {
      if (!control.surface) return;
      return listen(control.surface, { pointermove: onPointerMove, pointerleave: onPointerLeave });
    }, [control, onPointerMove, onPointerLeave]);

    const isOpen = hovered !== undefined;
    const value = hovered ?? state.values[0] ?? state.minValue;
    const text = kind.codec.format(value, 0, state.values);
    const { orientation } = state;
    const open = { 'data-orientation': orientation, 'data-open': isOpen || undefined };

    useLayoutEffect(() => {
      if (isOpen && ref.current) return keepInside(ref.current);
    });

    const bubble = usePart(
      'div',
      props,
      { state, value, text, isOpen },
      {
        ...open,
        ref: joinRefs(ref, outerRef),
        className: sliderClasses.preview,
        children: isOpen && text,
      },
    );
    return (
      <div
        {...open}
        aria-hidden
        className="detent-slider-preview-line"
        data-dragging={state.isDragging || undefined}
        style={stretch(orientation, state.getValuePercent(value))}
      >
        {bubble}
      </div>
    );
  },
);
