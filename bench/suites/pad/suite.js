import { drag } from '../../measures/drag.js';
import { mount } from '../../measures/mount.js';

// An area is 200 px square and has 100 steps each way, so each move changes both values.
export const measures = [
  mount({ count: 100 }),
  drag({ steps: 20, path: (moves) => [moves * 4, moves * -4] }),
];

export const targets = [];
