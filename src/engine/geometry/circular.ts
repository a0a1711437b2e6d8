import { boxMeasurer } from '../../dom/box.js';
import type { Geometry } from './Geometry.js';

/** A part of a circle, in degrees clockwise from the top. */
export interface Arc {
  start: number;
  /** Above 0, and 360 at most. */
  sweep: number;
}

/** The same direction as `angle`, within half a turn of `near`. */
const closestTurn = (angle: number, near: number) => angle - Math.round((angle - near) / 360) * 360;

/** An arc around the centre of a square. It does not mirror, as no clock or knob does. */
export function circular({ start, sweep }: Arc, isInverted = false): Geometry {
  return {
    orientation: 'horizontal',
    isInverted: () => isInverted,

    survey(square, [near = 0.5] = []) {
      const measure = boxMeasurer(square);
      // Turns add up, so a pointer that goes on past an end never comes in at the other.
      let angle = start + sweep * (isInverted ? 1 - near : near);

      return (point) => {
        const box = measure();
        const [left, top] = box.locate(point);
        const [x, y] = [left - box.width / 2, box.height / 2 - top];
        if (x || y) angle = closestTurn((Math.atan2(x, y) * 180) / Math.PI, angle);
        const position = (angle - start) / sweep;
        const radius = (square.clientWidth || box.width) / 2;
        const zoom = Math.hypot(...box.toScreen([1, 0]));
        return {
          position: [isInverted ? 1 - position : position],
          length: ((radius * Math.PI * sweep) / 180) * zoom,
          distance: Math.abs(Math.hypot(x, y) - radius) * zoom,
        };
      };
    },

    swipe: () => 'any',
    aim: (_square, _arrow, handle) => ({ handle, sign: 1 }),
  };
}
