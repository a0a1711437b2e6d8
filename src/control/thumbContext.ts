'use client';

import { createContext, type Context, type Ref } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import type { SliderState } from '../engine/data.js';
import type { HoverEvents } from '../hooks/useHover.js';
import type { PartProps, SlotName } from '../slots/part.js';
import type { TooltipMode } from './context.js';

export interface SliderThumbRenderProps {
  /** The slider's values, and methods to change them. */
  state: SliderState;
  /** In a `ColorSlider`, the colour that the thumb shows. */
  color?: SliderState['value'];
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
  /** The slot whose props it takes from its context. With `null` it takes none. */
  slot?: SlotName<'start' | 'end' | 'point'>;

  /**
   * Which value this thumb holds. The slots `start` and `end` set it.
   * @default 0
   */
  index?: number;
  /** Whether this thumb is fixed. Others neither push nor pass it. */
  isDisabled?: boolean;
  /**
   * When this thumb shows its value in a bubble.
   * @default the slider's `tooltip`
   */
  tooltip?: TooltipMode;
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

type OwnThumb = SliderThumbRenderProps & Pick<SliderThumbProps, 'tooltip'>;

/** The thumb that a part is inside. */
export const OwnThumbContext: Context<OwnThumb | null> = createContext<OwnThumb | null>(null);
