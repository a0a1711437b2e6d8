import { drag } from '../../measures/drag.js';
import { mount } from '../../measures/mount.js';

const RADIUS = 60;

/** Clockwise from the top, 5° at a time, which always reaches the next of 100 steps. */
function path(moves) {
  const radians = (moves * 5 * Math.PI) / 180;
  return [RADIUS * Math.sin(radians), RADIUS * (1 - Math.cos(radians))];
}

// The peer places its knob from a timer.
export const measures = [
  mount({ count: 100, linger: 150 }),
  drag({ steps: 20, path, linger: 150 }),
];

export const targets = [];
