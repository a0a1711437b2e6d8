import { useEffect, useRef } from 'react';

/** In seconds. Media lands on a key frame, and plays on before it reports. */
export const NEAR = 1;
/** In milliseconds. */
const PATIENCE = 1000;

interface Seek {
  target: number;
  /** Where the media was, which may be near too and is no arrival. */
  from: number;
  finish(): void;
}

function hasArrived(time: number, { target, from }: Pick<Seek, 'target' | 'from'>) {
  const distance = Math.abs(time - target);
  return distance <= NEAR && distance < Math.abs(time - from);
}

/** Returns a function that waits for `time` to arrive near a target, for a second at most. */
export function useArrival(
  time: number | undefined,
): (target: number, from?: number) => Promise<void> | undefined {
  const seekRef = useRef<Seek>(undefined);
  useEffect(() => {
    const seek = seekRef.current;
    if (seek && time !== undefined && hasArrived(time, seek)) seek.finish();
  }, [time]);
  useEffect(() => () => seekRef.current?.finish(), []);

  return (target, from = time ?? target) => {
    seekRef.current?.finish();
    if (time === undefined || time === target || hasArrived(time, { target, from }))
      return undefined;
    return new Promise((resolve) => {
      const timer = setTimeout(finish, PATIENCE);
      function finish() {
        clearTimeout(timer);
        seekRef.current = undefined;
        resolve();
      }
      seekRef.current = { target, from, finish };
    });
  };
}
