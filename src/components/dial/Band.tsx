import type { CSSProperties, ReactNode } from 'react';
import type { Arc } from '../../engine/geometry/circular.js';
import { roundTo } from '../../model/math/numbers.js';

/** Draws an arc of the ring, and over it a core that the outline and gradient variants show. */
export function Band({ start, sweep }: Arc): ReactNode {
  const [from, length] = [roundTo(start, 2), roundTo(sweep, 2)];
  const circle = (
    <circle
      cx="50%"
      cy="50%"
      r="50%"
      pathLength={360}
      strokeDasharray={`${length} ${roundTo(360 - length, 2)}`}
      // A circle's path starts a quarter of a turn from the top.
      strokeDashoffset={roundTo(90 - from, 2)}
    />
  );
  const angles = { '--detent--from': `${from}deg`, '--detent--sweep': `${length}deg` };
  return (
    <>
      <svg className="detent-dial-band" aria-hidden>
        {circle}
      </svg>
      <svg className="detent-dial-core" style={angles as CSSProperties} aria-hidden>
        {circle}
      </svg>
    </>
  );
}
