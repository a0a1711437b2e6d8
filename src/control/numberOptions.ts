import type { Orientation } from '../dom/element.js';
import type { Mark } from '../engine/data.js';
import type { ControlProps, EndNames } from '../engine/props.js';
import type { NumberAxisOptions } from '../model/axes/numberAxis.js';
import type { NumberRuleOptions } from '../model/values/numberRules.js';
import type { NumberFormatProps } from '../intl/numberFormat.js';

export type SliderValue = number | readonly number[];

/** Options that take effect with several thumbs. */
export interface RangeOptions extends NumberRuleOptions, EndNames {
  /** Whether the span can be moved whole: by dragging it, or by keys at a tab stop of its own. */
  allowsRangeDrag?: boolean;
  /** Whether pressing the track or Enter adds a thumb, and dragging one away or Delete removes it. */
  allowsThumbEditing?: boolean;
  /** An accessible name for each thumb, in place of "Minimum" and "Maximum". */
  thumbLabels?: readonly string[];
}

export interface SliderOptions<T extends SliderValue | null = SliderValue>
  extends ControlProps<T>, NumberAxisOptions, NumberFormatProps, RangeOptions {
  /** @default 'horizontal' */
  orientation?: Orientation;
  /** Whether the maximum is at the start of the track. The arrow keys follow. */
  isInverted?: boolean;
  /**
   * How far Page Up, Page Down and Shift with an arrow move.
   * @default a tenth of the track
   */
  pageStep?: number;
  /** Marks on the track: `true` for as many stops as fit, or a list. */
  marks?: boolean | readonly (number | Mark)[];
  /** Whether marks attract the pointer. Keys still reach every step. */
  snapToMarks?: boolean;
  /**
   * The value that a single thumb's fill grows from, in either direction.
   * @default minValue
   */
  fillOffset?: number;
  /** The text for a value, in the output, in the bubble and for screen readers. */
  formatValue?: (value: number, index: number) => string;
}

/** The options that say nothing of the value. */
export type NumberOptions = Omit<SliderOptions<never>, keyof ControlProps<never>>;
