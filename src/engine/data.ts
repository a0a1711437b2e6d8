import type { DOMAttributes, InputHTMLAttributes, ReactNode, RefCallback } from 'react';
import type { SliderState as AriaSliderState } from 'react-aria-components/Slider';
import type { Color } from 'react-aria-components/ColorSlider';

/* What the engine hands to parts, to render props and to `useSlider`. */

/** React Aria's slider state, and more. Percentages run along the track as it is drawn. */
export interface SliderState extends AriaSliderState {
  readonly minValue: number;
  readonly maxValue: number;
  readonly isReadOnly: boolean;
  readonly isInverted: boolean;
  /** Whether a thumb or the range is being dragged. */
  readonly isDragging: boolean;
  /** Whether the value is `null`. `values` is then where the thumbs wait. */
  readonly isEmpty: boolean;
  /** In a `ColorSlider`, the colour. */
  readonly value?: Color;
  /** In a `ColorSlider`, the colour as the thumb shows it. */
  getDisplayColor?(): Color;
  /** Adds a thumb near a value, if `maxThumbs` and the distances allow. */
  addThumb(value: number): void;
  /** Removes a thumb, if `minThumbs` and the distances allow. */
  removeThumb(index: number): void;
}

export interface Mark {
  value: number;
  label?: ReactNode;
}

export type ElementProps<P> = P & { ref: RefCallback<Element> };
export type PressProps = Pick<DOMAttributes<Element>, 'onPointerDown' | 'onDoubleClick'>;
export type InputProps = InputHTMLAttributes<HTMLInputElement> & {
  ref: RefCallback<HTMLInputElement>;
};

export interface SliderThumbData {
  index: number;
  value: number;
  /** From 0 at the track's inline start or bottom to 1 at its other end. */
  position: number;
  /** The formatted value. */
  text: string;
  isDragging: boolean;
  isFocused: boolean;
  /** Whether the thumb has focus and should show it, as after a key but not after a press. */
  isFocusVisible: boolean;
  isDisabled: boolean;
  /** Whether the thumb has been dragged off the track, and goes if it is let go. */
  isRemoving: boolean;
  /** For the element that the pointer grabs. */
  thumbProps: PressProps;
  /** For an `<input>`, which carries focus, keys, speech and form data. */
  inputProps: InputProps;
  /** For a second `<input>`, while the form's entry is one that a range input cannot hold. */
  hiddenInputProps?: InputHTMLAttributes<HTMLInputElement>;
}

/** A span between two thumbs, or between a thumb and an end of the track. */
export interface SliderSegmentData {
  index: number;
  startValue: number;
  endValue: number;
  /** Positions on the track, lowest first. */
  start: number;
  end: number;
}

export interface SliderTickData extends Mark {
  position: number;
  /** Whether the tick lies within the selection. */
  isFilled: boolean;
  /** For an element that sets exactly this value when it is pressed. */
  tickProps: PressProps;
}

export interface Validation {
  isInvalid: boolean;
  validationErrors: string[];
}
