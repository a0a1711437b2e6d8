import type {
  DOMAttributes,
  HTMLAttributes,
  InputHTMLAttributes,
  OutputHTMLAttributes,
  ReactNode,
  RefCallback,
} from 'react';
import type { ValidationResult } from 'react-aria-components/FieldError';
import type { SliderState as AriaSliderState } from 'react-aria-components/Slider';
import type { DragEnd } from '../../../dom/drag.js';
import type { Shield } from '../../../dom/shield.js';
import type { Orientation } from '../../../dom/element.js';
import type { SliderStrings } from '../../../intl/sliderStrings.js';
import type { Translate } from '../../../intl/strings.js';
import type { Rules, Values } from '../../../model/rules.js';
import type { Source } from '../../../model/ValueStore.js';
import type { Controller } from './Controller.js';

/** What a gesture holds: a thumb by its index, or the whole range. */
export type Handle = number | 'range';

export type ValidationError = string | string[] | true | null | undefined;

/** The props that every kind of slider shares. `T` is the type of its value. */
export interface ControlProps<T> {
  /** The current value (controlled). */
  value?: T;
  /** The value at first, and after a form reset (uncontrolled). */
  defaultValue?: T;
  /** Called each time the value changes. */
  onChange?: (value: T) => void;
  /** Called once at the end of each gesture that called `onChange`. */
  onChangeEnd?: (value: T) => void;
  /** Delays `onChange` by this many milliseconds, or until the gesture ends. `Infinity` waits for that. */
  debounce?: number;
  /** Whether the slider is out of use: not focusable, and left out of its form. */
  isDisabled?: boolean;
  /** Whether the value is fixed. The slider stays focusable and is submitted. */
  isReadOnly?: boolean;
  /** Whether the value is invalid, whatever `validate` says. */
  isInvalid?: boolean;
  /** Returns an error message for an invalid value. */
  validate?: (value: T) => ValidationError;
  /**
   * `native` blocks submitting, and shows an error after a change or an attempt to submit. `aria`
   * shows it at once and blocks nothing.
   * @default 'native'
   */
  validationBehavior?: 'native' | 'aria';
  /** The name that the value is submitted under. Several thumbs submit an entry each. */
  name?: string;
  /** The id of the form to belong to, if the slider is not inside it. */
  form?: string;
  /** Whether the wheel or a trackpad adjusts the slider while it has focus. */
  allowsWheel?: boolean;
  /**
   * Steps for each notch of the wheel.
   * @default 1
   */
  wheelSensitivity?: number;
  id?: string;
  'aria-label'?: string;
  'aria-labelledby'?: string;
  'aria-describedby'?: string;
  'aria-details'?: string;
}

export interface Mark {
  value: number;
  label?: ReactNode;
}

/** The props that mean the same whatever the type of the value. */
export interface EngineProps extends Omit<
  ControlProps<unknown>,
  'value' | 'defaultValue' | 'onChange' | 'onChangeEnd' | 'validate'
> {
  orientation?: Orientation;
  isInverted?: boolean;
  allowsRangeDrag?: boolean;
  allowsThumbEditing?: boolean;
  snapToMarks?: boolean;
  /** Whether a finger on the track scrolls, so that only a tap there sets the value. */
  isScrollable?: boolean;
  startName?: string;
  endName?: string;
}

/** Which optional parts the first render will have, where that is known. */
export interface ExpectedParts {
  hasLabel?: boolean;
  hasDescription?: boolean;
}

/** What an adapter tells the engine. Values are numbers here, whatever users see. */
export interface EngineOptions
  extends
    ExpectedParts,
    Pick<ControlProps<Values>, 'value' | 'onChange' | 'onChangeEnd' | 'validate'> {
  component: string;
  props: EngineProps;
  defaultValue?: Values;
  /** What shows with no value and no default. */
  fallback?: Values;
  /** How many values there must be. Remembered ones of another number give way to the default. */
  thumbCount?: number;
  rules: Rules;
  marks?: readonly Mark[];
  /** Stops to draw where no `marks` are listed, about `room` of them at most. */
  ticks?(room: number): number[];
  /** The step as React Aria's state reports it. */
  step: number;
  pageStep?: number;
  /** A grid that every stop lies on, for the native inputs. */
  resolution: number;
  /** The text for thumb `index` at `value`, among the others' `values`. */
  format(value: number, index: number, values: Values): string;
  formatAll(values: Values): string;
  /** What a screen reader hears, where that is more than the text. */
  speak?(value: number): string;
  /** What tells a thumb from the others, for assistive technology. */
  nameThumb(index: number, count: number): string | undefined;
  translate: Translate<SliderStrings>;
  /** Counts the stops up to a value, for native inputs that could not hold the value itself. */
  indexOf?(value: number): number;
  /** What a form receives, where that is not the number. */
  serialize?(value: number, index: number): string;
  /** Exactly where keys and buttons take a value, in place of the next stops. */
  stride?(value: number, count: number, handle: Handle, isPage: boolean): number | undefined;
  /** Where to draw a thumb that is in motion, given its value. */
  draw?(value: number, thumb: number): number;
  /** Resets with the form, for an adapter that holds the value itself. */
  reset?(): void;
  /** Called before the user's input takes effect, to stop any motion. */
  onInput?(): void;
  /** Called after each change, with no debouncing. */
  onMove?(before: Values, after: Values, source: Source): void;
  /** Called as a thumb is dragged, with the position of the pointer before any snapping. */
  onDrag?(slider: Controller, thumb: number, position: number): void;
  /** Called before a drag's gesture ends, so that it can hand the gesture over. */
  onDragEnd?(slider: Controller, reason: DragEnd): void;
}

/** React Aria's slider state, and more. Percentages run along the track as it is drawn. */
export interface SliderState extends AriaSliderState {
  readonly minValue: number;
  readonly maxValue: number;
  readonly isReadOnly: boolean;
  readonly isInverted: boolean;
  /** Whether a thumb or the range is being dragged. */
  readonly isDragging: boolean;
  /** Adds a thumb near a value, if `maxThumbs` and the distances allow. */
  addThumb(value: number): void;
  /** Removes a thumb, if `minThumbs` and the distances allow. */
  removeThumb(index: number): void;
}

export type ElementProps<P> = P & { ref: RefCallback<Element> };
export type PressProps = Pick<DOMAttributes<Element>, 'onPointerDown'>;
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

/** Everything needed to draw a slider and make it work. */
export interface SliderAria {
  state: SliderState;
  thumbs: SliderThumbData[];
  /** One more than there are thumbs, in order of value. */
  segments: SliderSegmentData[];
  /** The `marks` if they are listed, otherwise about ten of the stops. */
  ticks: SliderTickData[];
  /** The same, with generated ticks no closer than the track divided by `room`. */
  getTicks(room: number): SliderTickData[];
  /** The errors to show now. */
  validation: Omit<ValidationResult, 'validationDetails'>;
  groupProps: Pick<HTMLAttributes<Element>, 'id' | 'role' | 'aria-label' | 'aria-labelledby'> & {
    dir?: 'rtl';
  } & Shield;
  /** For the element whose padding box the thumbs travel. */
  trackProps: ElementProps<PressProps & Pick<HTMLAttributes<Element>, 'style'>>;
  labelProps: ElementProps<{ id: string; onClick(): void }>;
  outputProps: Pick<OutputHTMLAttributes<Element>, 'htmlFor' | 'form' | 'aria-live'>;
  descriptionProps: ElementProps<{ id: string }>;
  errorMessageProps: ElementProps<{ id: string }>;
  /** With `allowsRangeDrag`, for an `<input>` that moves the whole range by keyboard. */
  rangeInputProps?: InputProps;
}
