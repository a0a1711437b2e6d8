import { useRef } from 'react';
import type { ChangeDetails, ControlProps } from '../../engine/props.js';

type Callbacks = Pick<ControlProps<number>, 'onChangeStart' | 'onChange' | 'onChangeEnd'>;

interface Gesture {
  details: ChangeDetails;
  /** The level that it began at, and the one that the app has last heard. */
  from: number;
  heard?: number;
}

/**
 * The engine's callbacks, which pass on to the app's only what changes the `level`. The engine
 * shows zero while muted, so a gesture of its own may do no more than unmute.
 */
export function useLevelReports(app: Callbacks, level: number): Required<Callbacks> {
  const gestureRef = useRef<Gesture>(undefined);
  return {
    onChangeStart(_, details) {
      gestureRef.current = { details, from: level };
    },
    onChange(next) {
      const gesture = gestureRef.current;
      if (!gesture || next === (gesture.heard ?? gesture.from)) return undefined;
      if (gesture.heard === undefined) app.onChangeStart?.(gesture.from, gesture.details);
      gesture.heard = next;
      return app.onChange?.(next);
    },
    onChangeEnd() {
      const heard = gestureRef.current?.heard;
      gestureRef.current = undefined;
      return heard === undefined ? undefined : app.onChangeEnd?.(heard);
    },
  };
}
