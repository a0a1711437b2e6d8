import { useEffect, useRef } from 'react';
import { useEvent } from '../../hooks/useEvent.js';

/** In seconds. Media lands on a key frame, and plays on before it reports. */
export const NEAR = 1;
/** In milliseconds. A time that still moves elsewhere after this long has refused the seek. */
const WAIT_WHILE_MOVING = 1000;
/** A time that stands still may be loading, so it gets longer. */
const WAIT_WHILE_STILL = 2700;

interface Seek {
  target: number;
  /** Where the media was, which may be near too and is no arrival. */
  from: number;
  startedAt: number;
  finish(): void;
}

export interface Arrival {
  /** Resolves once the time is near the target, or seems not to be coming. */
  waitFor(target: number, from?: number): Promise<void> | undefined;
  stopWaiting(): void;
}

function hasArrived(time: number, { target, from }: Pick<Seek, 'target' | 'from'>) {
  const distance = Math.abs(time - target);
  return distance <= NEAR && distance < Math.abs(time - from);
}

/** Waits for `time` to follow a seek. It never gives up while the media says that it `isSeeking`. */
export function useArrival(time: number | undefined, isSeeking: boolean): Arrival {
  const seekRef = useRef<Seek>(undefined);
  const stopWaiting = useEvent(() => seekRef.current?.finish());
  const giveUp = useEvent(() => {
    if (!isSeeking) stopWaiting();
  });
  useEffect(() => {
    const seek = seekRef.current;
    if (!seek) return;
    if (time !== undefined && hasArrived(time, seek)) seek.finish();
    else if (performance.now() - seek.startedAt > WAIT_WHILE_MOVING) giveUp();
  }, [time, isSeeking, giveUp]);
  useEffect(() => stopWaiting, [stopWaiting]);

  function waitFor(target: number, from = time ?? target) {
    stopWaiting();
    if (time === undefined || time === target || hasArrived(time, { target, from }))
      return undefined;
    return new Promise<void>((resolve) => {
      const timer = setTimeout(giveUp, WAIT_WHILE_STILL);
      function finish() {
        clearTimeout(timer);
        seekRef.current = undefined;
        resolve();
      }
      seekRef.current = { target, from, startedAt: performance.now(), finish };
    });
  }
  return { waitFor, stopWaiting };
}
