import { drag } from '../../measures/drag.js';
import { hydrate } from '../../measures/hydrate.js';
import { cold, mount } from '../../measures/mount.js';
import { scale } from '../../measures/scale.js';

export const measures = [
  mount({ count: 500 }),
  // A lone slider is about 1,200 px wide and has 100 steps, so 14 px always reach the next one.
  drag({ steps: 20, pixels: 14 }),
  // In a panel it is about 230 px wide.
  drag({ panel: 100, steps: 20, pixels: 4 }),
  hydrate({ count: 50 }),
  cold(),
  scale({ measure: mount, contender: 'detent', counts: [500, 5000], maxRounds: 3 }),
];

const libraries = ['rac', 'base-ui', 'radix', 'heroui', 'mui', 'mantine'];

export const targets = [
  { measure: 'mount', contender: 'detent', atMost: 0.5, of: ['rac'] },
  { measure: 'mount', contender: 'detent', atMost: 1, of: libraries },
  { measure: 'mount', contender: 'detent', atMost: 1.25, of: ['rc-slider'] },
  { measure: 'drag', contender: 'detent', atMost: 1.1, of: [...libraries, 'rc-slider'] },
  { measure: 'panel', contender: 'detent', atMost: 0.7, of: [...libraries, 'rc-slider'] },
  { measure: 'hydrate', contender: 'detent', atMost: 1, of: ['mantine', 'radix', 'base-ui'] },
  { measure: 'drag', contender: 'detent', atMost: 1.15, of: ['native'], isStretch: true },
  { measure: 'scale', contender: 'detent ×5000', atMost: 11, of: ['detent ×500'] },
];
