import type { Ref } from 'react';
import { isListener } from '../slots/listeners.js';

export type ValidationError = string | string[] | true | null | undefined;

export type ChangeReason = 'pointer' | 'keyboard' | 'wheel' | 'button' | 'field' | 'playback';

/** What began a gesture. */
export interface ChangeDetails {
  /** A screen reader counts as `keyboard`, and a call from code as `button`. */
  reason: ChangeReason;
  /** The index of the thumb that moved. Of several, the first. */
  thumb: number;
  /** The browser's event. A timer, as in playback, has none. */
  event: Event | undefined;
}

/** The props that every control shares. `T` is the type of its value. */
export interface ControlProps<T> {
  /** The current value (controlled). */
  value?: T;
  /** The value at first, and after a form reset (uncontrolled). */
  defaultValue?: T;
  /** Called once before a gesture's first change, with the value from before it. */
  onChangeStart?: (value: T, details: ChangeDetails) => void;
  /** Called each time the value changes. */
  onChange?: (value: T) => void;
  /**
   * Called once at the end of each gesture that changed the value. Without `onChange`, the thumb
   * follows the gesture until then, and until a promise that this returns has settled.
   */
  onChangeEnd?: (value: T) => void;
  /** Delays `onChange` by this many milliseconds, or until the gesture ends. `Infinity` waits for that. */
  debounce?: number;
  /** The value that a double click or Backspace sets. */
  resetValue?: NonNullable<T>;
  /** Whether the slider is out of use: not focusable, and left out of its form. */
  isDisabled?: boolean;
  /** Whether the value is fixed. The slider stays focusable and is submitted. */
  isReadOnly?: boolean;
  /** Whether a value of `null` blocks submitting. */
  isRequired?: boolean;
  /** Whether the value is invalid, whatever `validate` says. */
  isInvalid?: boolean;
  /** Returns an error message for an invalid value. It is not asked about `null`. */
  validate?: (value: NonNullable<T>) => ValidationError;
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
  /** Whether the pointer moves the value a tenth as far while Shift is held. */
  allowsFineDrag?: boolean;
  /** Whether the wheel or a trackpad adjusts the slider while it has focus. */
  allowsWheel?: boolean;
  /**
   * Steps for each notch of the wheel.
   * @default 1
   */
  wheelSensitivity?: number;
  /** The id of the first thumb's input, for a `<label htmlFor>` outside the slider. */
  inputId?: string;
  /** A ref to the first thumb's input, for a form library to focus. */
  inputRef?: Ref<HTMLInputElement>;
  id?: string;
  'aria-label'?: string;
  'aria-labelledby'?: string;
  'aria-describedby'?: string;
  'aria-details'?: string;
}

/** For a control whose first and last thumbs can be submitted apart. */
export interface EndNames {
  /** The name that the first thumb is submitted under. */
  startName?: string;
  /** The name that the last thumb is submitted under. */
  endName?: string;
}

/** Whether a handler has a say in how the control behaves. One that only listens has none. */
export const hasSay = (handler: unknown): boolean => !!handler && !isListener(handler);

/** Whether the parent hears of a gesture only as it ends. */
export function commitsOnRelease(props: { onChange?: unknown; onChangeEnd?: unknown }): boolean {
  return !hasSay(props.onChange) && hasSay(props.onChangeEnd);
}
