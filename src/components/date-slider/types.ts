import type { DateTimeDuration, DateValue } from '@internationalized/date';
import type { Ref } from 'react';
import type { DateThumb } from '../../model/calendar/shape.js';
import type { DateUnit } from '../../model/calendar/units.js';
import type { ControlProps } from '../../engine/props.js';

export type { DateThumb };

export interface DateRange<D extends DateValue = DateValue> {
  start: D;
  end: D;
}

/** A point, a range, or a range with a playhead. */
export type DateSliderValue<D extends DateValue = DateValue> =
  D | DateRange<D> | (DateRange<D> & { point: D });

/** Without a `thumb`, each method takes the point, or else the start. */
export interface DateSliderControl {
  /** Sets a thumb to exactly this date, or as near as the other rules allow. */
  setValue(date: DateValue, thumb?: DateThumb): void;
  /** Moves a thumb by a number of steps, backwards if it is negative. */
  step(count: number, thumb?: DateThumb): void;
  focus(thumb?: DateThumb): void;
  /** Brings a thumb or a date to the middle of a track that shows only part of its dates. */
  scrollTo(target?: DateThumb | DateValue): void;
}

/** A value as data may give it, with an end that is open. */
export type LooseDates<T> = T | (T extends DateRange ? OpenEnds<T> : never);
type OpenEnds<T> = { [Thumb in keyof T]?: T[Thumb] | null };

/** With no dates in the value to tell their type, the bounds tell it. */
export interface TypedByBounds<D extends DateValue, Empty extends null = never> {
  value?: Empty;
  defaultValue?: Empty;
  minValue: D | null | undefined;
  maxValue: D | null | undefined;
}

export interface DateSliderOptions<T extends DateSliderValue | null> extends Omit<
  ControlProps<T>,
  'value' | 'defaultValue'
> {
  /** The current value (controlled). A missing end is at its bound. */
  value?: LooseDates<T>;
  /** The value at first, and after a form reset (uncontrolled). */
  defaultValue?: LooseDates<T>;
  /** The earliest date, from which stops are counted. Without it the slider is disabled. */
  minValue: DateValue | null | undefined;
  /** The latest date. It is always a stop. Without it the slider is disabled. */
  maxValue: DateValue | null | undefined;
  /** The unit of steps, ticks and text (controlled). */
  unit?: DateUnit;
  /**
   * The unit at first (uncontrolled).
   * @default 'day'
   */
  defaultUnit?: DateUnit;
  onUnitChange?: (unit: DateUnit) => void;
  /**
   * The time between stops. A function says how far keys, buttons and playback move a thumb from
   * a date, and leaves the pointer's stops one unit apart.
   * @default one unit
   */
  step?:
    DateTimeDuration | ((date: DateValue, unit: DateUnit, thumb: DateThumb) => DateTimeDuration);
  /**
   * How far Page Up, Page Down and Shift with an arrow move.
   * @default a larger unit, such as a week for days
   */
  pageStep?: DateTimeDuration;
  /** The least time from the start of a range to its end. */
  minDuration?: DateTimeDuration;
  /** The most time from the start of a range to its end. */
  maxDuration?: DateTimeDuration;
  /** Dates that a point passes over and a range stops at. */
  isDateUnavailable?: (date: DateValue) => boolean;
  /** Whether the range can be moved whole: by dragging it, or by keys at a tab stop of its own. */
  allowsRangeDrag?: boolean;
  /** How dates are written. */
  formatOptions?: Intl.DateTimeFormatOptions;
  /** The text for a date, in the output, in bubbles and for screen readers. */
  formatValue?: (date: DateValue, thumb: DateThumb) => string;
  /** The name that the start is submitted under. */
  startName?: string;
  /** The name that the end is submitted under. */
  endName?: string;
  /** Whether playback is running (controlled). */
  isPlaying?: boolean;
  /** Whether playback runs at first (uncontrolled). */
  defaultPlaying?: boolean;
  onPlayingChange?: (isPlaying: boolean) => void;
  /**
   * Milliseconds between steps of playback.
   * @default 1000
   */
  playInterval?: number;
  /** Whether playback starts over at the end. */
  isLooping?: boolean;
  /** Receives methods that move, focus and scroll to a thumb. */
  controlRef?: Ref<DateSliderControl>;
}
