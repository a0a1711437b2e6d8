'use client';

import { createContext, forwardRef, useEffect, useState, useRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { clamp } from '../../model/numbers.js';
import { stopLimits } from '../../model/rules.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { useParentSlider } from '../control/context.js';
import { surveyAxis, valueAt } from './engine/pointer.js';
import type { SliderState } from './engine/types.js';
import { fitInside } from './fitting.js';
import { stretch } from '../control/placement.js';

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
export const SliderPreview: Part<SliderPreviewProps> = /* @__PURE__ */ forwardRef(
  function SliderPreview(localProps, localRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [props, outerRef] = useSlotProps(localProps, localRef, SliderPreviewContext);
    const { state, slider, options, memory } = useParentSlider('SliderPreview');
    const [hovered, setHovered] = useState<number>();

    // Activity and Suspense can hide a track under the pointer, which then never leaves it.
    useLayoutEffect(() => () => setHovered(undefined), []);
    useEffect(() => {
      const track = slider.track as HTMLElement | null;
      const onMove = (event: PointerEvent) => {
        if (slider.memory.dragged !== undefined)
          return setHovered((value) => value ?? slider.values[0]);
        const value = valueAt(slider, surveyAxis(slider)(event));
        setHovered(clamp(value, ...stopLimits(slider.rules)));
      };
      const onLeave = () => setHovered(undefined);
      track?.addEventListener('pointermove', onMove);
      track?.addEventListener('pointerleave', onLeave);
      return () => {
        track?.removeEventListener('pointermove', onMove);
        track?.removeEventListener('pointerleave', onLeave);
      };
    }, [slider]);

    const isOpen = hovered !== undefined && !state.isDisabled;
    // A grabbed thumb is not quite under the pointer, and its value is the one that counts.
    const dragged = typeof memory.dragged === 'number' ? state.values[memory.dragged] : undefined;
    const value = dragged ?? hovered ?? state.values[0] ?? state.minValue;
    const text = options.format(value, 0, state.values);
    const { orientation } = state;
    const open = { 'data-orientation': orientation, 'data-open': isOpen || undefined };

    useLayoutEffect(() => {
      if (isOpen && ref.current) fitInside([ref.current]);
    });

    const bubble = usePart(
      'div',
      props,
      { state, value, text, isOpen },
      {
        ...open,
        ref: joinRefs(ref, outerRef),
        className: 'detent-slider-preview',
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
