import { useContext, type ReactNode } from 'react';
import type { Snapshot } from '../../engine/types.js';
import { dividerOf, GripContext, shift, type CompareSide } from './side.js';

interface ClipProps {
  side: CompareSide;
  snapshot: Snapshot;
  children: ReactNode;
}

/**
 * Shows its children on one side of the divider. A window slides up to the divider and its content
 * slides back, since a change of `clip-path` would have the browser paint again.
 */
export function Clip({ side, snapshot, children }: ClipProps): ReactNode {
  const grip = useContext(GripContext);
  const { orientation } = snapshot.state;
  const by = dividerOf(snapshot) - (side === 'before' ? 100 : 0);
  return (
    <div className="detent-compare-slider-clip" style={shift(orientation, grip, by)}>
      <div className="detent-compare-slider-anchor" style={shift(orientation, grip, -by)}>
        {children}
      </div>
    </div>
  );
}
