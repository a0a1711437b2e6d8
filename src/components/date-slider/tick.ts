import type { DateValue } from '@internationalized/date';
import type { TickWeight } from '../../model/calendar/ruler.js';

export interface DateSliderTick {
  readonly date: DateValue;
  /** From 0 at the track's inline start to 1 at its end. */
  position: number;
  weight: TickWeight;
  label?: string;
}
