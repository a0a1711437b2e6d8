'use client';

import { createContext, forwardRef, type Context, type Ref } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import type { HoverEvents } from '../../hooks/useHover.js';
import type { Part, PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useFrame, useParentSlider } from '../control/context.js';
import type { SliderState } from './engine/types.js';
import { anchor } from '../control/placement.js';
import { SliderTooltip } from './SliderTooltip.js';
import { Thumb } from '../control/Thumb.js';

export interface SliderThumbRenderProps {
  /** The slider's values, and methods to change them. */
  state: SliderState;
  /** Which thumb this is. */
  index: number;
  /** @selector [data-dragging] */
  isDragging: boolean;
  /** @selector [data-hovered] */
  isHovered: boolean;
  /** @selector [data-focused] */
  isFocused: boolean;
  /** @selector [data-focus-visible] */
  isFocusVisible: boolean;
  /** @selector [data-disabled] */
  isDisabled: boolean;
  /**
   * Whether the thumb has been dragged off the track, and goes if it is let go.
   * @selector [data-removing]
   */
  isRemoving: boolean;
}

export interface SliderThumbProps extends PartProps<SliderThumbRenderProps>, HoverEvents {
  /**
   * Which value this thumb holds. The slots `start` and `end` set it.
   * @default 0
   */
  index?: number;
  /** Whether this thumb is fixed. Others neither push nor pass it. */
  isDisabled?: boolean;
  isInvalid?: boolean;
  isRequired?: boolean;
  autoFocus?: boolean;
  /** The name that this thumb's value is submitted under. */
  name?: string;
  /** The id of the form to belong to. */
  form?: string;
  /** A ref to the native input. */
  inputRef?: Ref<HTMLInputElement>;
  onFocusChange?: (isFocused: boolean) => void;
}

export const SliderThumbContext: Context<ContextValue<SliderThumbProps, HTMLDivElement>> =
  createContext<ContextValue<SliderThumbProps, HTMLDivElement>>(null);

/** The handle for one value. It holds the native input that keys and screen readers use. */
export const SliderThumb: Part<SliderThumbProps> = /* @__PURE__ */ forwardRef(
  function SliderThumb(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderThumbContext);
    const engine = useParentSlider('SliderThumb');
    const { orientation, tooltip = 'never' } = useFrame('SliderThumb');
    const thumb = engine.thumbs[props.index ?? 0];
    // The value may have fewer numbers than there are thumbs for a moment, as data loads.
    if (!thumb) return null;
    return (
      <div {...anchor(orientation, thumb.position)}>
        <Thumb
          className="detent-slider-thumb"
          props={props}
          engine={engine}
          thumb={thumb}
          elementRef={ref}
        >
          {tooltip === 'never' ? undefined : <SliderTooltip />}
        </Thumb>
      </div>
    );
  },
);
