import type { ComponentType } from 'react';

export interface ContenderProps<T = number> {
  value: T;
  onChange: (value: T) => void;
}

/** What a contender's file exports. */
export interface Contender<T = number> {
  default: ComponentType<ContenderProps<T>>;
  /** Selects the element whose centre the mouse grabs. */
  thumb: string;
  /** The value in the middle of the track. @default 50 */
  initialValue?: T;
}
