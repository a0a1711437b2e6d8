import { boxMeasurer, type Point, type Vector } from '../../dom/box.js';
import type { Orientation } from '../../dom/element.js';
import type { Handle, Position } from '../../model/values/Model.js';

export type ScreenAxis = 'x' | 'y';

/** Where a pointer is on a control. */
export interface Spot {
  /** Rises with the value. It goes on past 0 and 1 as the pointer does. */
  position: Position;
  /** The pixels from position 0 to position 1. None while the control is hidden. */
  length: number;
  /** How many pixels the pointer is off the control's path. */
  distance: number;
}

/** Says what a pointer or an arrow means on a control's surface. It knows nothing of values. */
export interface Geometry {
  readonly orientation: Orientation;
  /** The way that one value runs, where they do not all run the same way. */
  orientationOf?(handle: Handle): Orientation;
  /** Whether the value at an index falls along the way that the control is drawn. */
  isInverted(index: number): boolean;
  /** Whether only a pointer's travel counts, so that a press brings no thumb to it. */
  readonly isRelative?: boolean;
  /**
   * Returns a function that follows one pointer, from a press or through a hover. Where a point can
   * mean several positions, the first is the one nearest to `near`.
   */
  survey(surface: Element, near?: Position): (point: Point) => Spot;
  /** The way that a finger on the bare surface drags. Any other way, it is scrolling. */
  swipe(surface: Element): ScreenAxis | 'any' | 'none';
  /** What an arrow to the right (`x`) or upwards (`y`) moves, and 1 or -1 for which way. */
  aim(surface: Element, arrow: ScreenAxis, focused: Handle): { handle: Handle; sign: number };
}

/** The arrow nearest to a way across a surface, which an ancestor may have turned or mirrored. */
export function headingOf(surface: Element, way: Vector): { axis: ScreenAxis; sign: number } {
  const [x, y] = boxMeasurer(surface)().toScreen(way);
  return Math.abs(x) >= Math.abs(y)
    ? { axis: 'x', sign: Math.sign(x) }
    : { axis: 'y', sign: -Math.sign(y) };
}
