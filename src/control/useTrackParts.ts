import { useCallback, useMemo } from 'react';
import { hasRangeHandle } from '../engine/features/rangeDrag.js';
import type { Snapshot } from '../engine/types.js';
import { provide, usePublish, type Publish } from '../slots/usePublish.js';
import { FrameContext, type Frame } from './context.js';
import { SliderThumbContext } from './thumbContext.js';

export interface TrackOptions extends Pick<Frame, 'Viewport'>, Partial<Pick<Frame, 'tooltip'>> {
  /** The thumb that the slot `point` names. */
  point?: number;
  /** Where the thumbs' slots go, if they are not `SliderThumb`s. */
  thumbContext?: typeof SliderThumbContext;
}

/** What a control has for a `SliderTrack` and the thumbs in it. */
export function useTrackParts(
  snapshot: Snapshot,
  { tooltip, Viewport, point, thumbContext = SliderThumbContext }: TrackOptions,
): Publish[] {
  const { control, state } = snapshot;
  const { orientation, isDisabled } = state;
  const hasHandle = hasRangeHandle(snapshot);
  const hasSeveralThumbs = state.values.length > 1;
  const frame = useMemo(
    () => ({
      control,
      orientation,
      isDisabled,
      hasSeveralThumbs,
      hasRangeHandle: hasHandle,
      tooltip,
      Viewport,
    }),
    [control, orientation, isDisabled, hasSeveralThumbs, hasHandle, tooltip, Viewport],
  );

  const last = state.values.length - 1;
  const wiring = useCallback(
    () => ({
      start: { index: 0 },
      ...(point !== undefined && { point: { index: point } }),
      end: { index: last },
    }),
    [point, last],
  );
  return [provide(FrameContext, frame), usePublish(thumbContext, { wiring })];
}
