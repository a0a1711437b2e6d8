import { drag } from '../../measures/drag.js';
import { mount } from '../../measures/mount.js';
import { scroll } from '../../measures/scroll.js';

// date-slider-lib measures itself and reports its first value from timers of up to 200 ms.
const linger = 400;

export const measures = [
  mount({ count: 1, linger }),
  // A day is 37 px wide. The drag ends short of the edge, where the track would scroll.
  drag({ steps: 8, pixels: 37, linger }),
  scroll({ steps: 20, pixels: 30, linger }),
];

export const targets = [
  { measure: 'mount', contender: 'detent', atMost: 1, of: ['date-slider-lib'] },
  { measure: 'mount', contender: 'detent-century', atMost: 1.5, of: ['detent'] },
  { measure: 'drag', contender: 'detent', atMost: 1, of: ['date-slider-lib'] },
  { measure: 'scroll', contender: 'detent', atMost: 1, of: ['date-slider-lib'] },
];
