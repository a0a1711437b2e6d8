import type { Color } from '../../theme/props.js';
import type { ControlProps } from '../../engine/props.js';

/** The first side's share, or a share for each segment. */
export type SplitValue = number | readonly number[];

export interface SplitSegment {
  /** Keeps a share with its segment as others are added and removed. */
  id: string | number;
  label: string;
  color?: Color;
  /** The least share, from 0 to 1. */
  minValue?: number;
}

export interface SplitOptions<T extends SplitValue | null> extends ControlProps<T> {
  /** The name of the first of two sides. */
  startLabel?: string;
  /** The name of the second of two sides. */
  endLabel?: string;
  /** Any number of sides. The value is then a list of shares that sum to 1. */
  segments?: readonly SplitSegment[];
  /**
   * The least share of the first side, or of each segment that sets none.
   * @default 0.1, or 0 with `segments`
   */
  minValue?: number;
  /**
   * The greatest share of the first of two sides.
   * @default 0.9
   */
  maxValue?: number;
  /** @default 0.05 */
  step?: number;
  /**
   * Whether a fling carries a divider further.
   * @default true
   */
  momentum?: boolean;
  /**
   * The text for the share of the side at `index`.
   * @default a percentage
   */
  formatValue?: (share: number, index: number) => string;
}
