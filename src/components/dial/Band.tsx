import type { CSSProperties, ReactNode } from 'react';
import type { Arc } from '../../engine/geometry/circular.js';
import { roundTo } from '../../model/math/numbers.js';

function circleFor({ start, sweep }: Arc) {
  const length = roundTo(sweep, 2);
  return (
    <circle
      cx="50%"
      cy="50%"
      r="50%"
      pathLength={360}
      strokeDasharray={`${length} ${roundTo(360 - length, 2)}`}
      // A circle's path starts a quarter of a turn from the top.
      strokeDashoffset={roundTo(90 - roundTo(start, 2), 2)}
    />
  );
}

/** Draws an arc of the ring, and over it a core that the outline and gradient variants show. */
export function Band(arc: Arc): ReactNode {
  const circle = circleFor(arc);
  const angles = {
    '--detent--from': `${roundTo(arc.start, 2)}deg`,
    '--detent--sweep': `${roundTo(arc.sweep, 2)}deg`,
  };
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

/** An unseen arc, as wide as a target, that takes the ring's presses. */
export function HitArea(arc: Arc): ReactNode {
  return (
    <svg className="detent-dial-hit-area" aria-hidden>
      {circleFor(arc)}
    </svg>
  );
}
