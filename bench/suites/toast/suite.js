import { burst } from '../../measures/burst.js';
import { scale } from '../../measures/scale.js';

export const measures = [
  { ...burst({ count: 1000 }), maxRounds: 3 },
  // Small enough for Sonner to finish, which gives an exact figure beside the lower bound.
  { ...burst({ count: 50 }), name: 'small-burst', maxRounds: 3 },
  scale({ measure: burst, contender: 'detent', counts: [1000, 10000] }),
];

export const targets = [
  { measure: 'burst', contender: 'detent', atMost: 1, of: ['sonner'] },
  { measure: 'scale', contender: 'detent ×10000', atMost: 11, of: ['detent ×1000'] },
];
