import { drag } from '../../measures/drag.js';
import { mount } from '../../measures/mount.js';

// A lone slider is about 1,200 px wide and has 100 steps, so 14 px always reach the next one.
export const measures = [mount({ count: 500 }), drag({ steps: 30, pixels: 14 })];

/** The contender's median may be at most `atMost` times that of the fastest in `of`. */
export const targets = [
  { measure: 'mount', contender: 'detent', atMost: 0.5, of: ['rac'] },
  { measure: 'drag', contender: 'detent', atMost: 1, of: ['rac', 'base-ui', 'radix', 'rc-slider'] },
];
