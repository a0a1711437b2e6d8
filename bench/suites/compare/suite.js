import { drag } from '../../measures/drag.js';

// The frame is 800 px wide, so 16 px are a whole number of steps.
export const measures = [drag({ steps: 20, pixels: 16 })];

export const targets = [
  { measure: 'drag', contender: 'detent', atMost: 1.1, of: ['react-compare-slider'] },
];
