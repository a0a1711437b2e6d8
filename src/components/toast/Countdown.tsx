import { useEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import type { Entry } from '../../model/toasts/ToastQueue.js';
import { useClass } from '../../theme/useLook.js';
import type { Place } from './context.js';
import { toastClasses } from './recipe.js';
import type { Item } from './types.js';

interface CountdownProps extends Place {
  entry: Entry<Item> | undefined;
}

/** A bar that shrinks with the queue's own timer. It starts over with each new `entry`. */
export function Countdown({ queue, id, entry }: CountdownProps): ReactNode {
  const countdownClass = useClass(toastClasses.countdown);
  const timeout = entry?.content.timeout ?? 0;
  const ref = useRef<HTMLDivElement>(null);
  const isPaused = useSyncExternalStore(queue.subscribe, queue.getIsPaused);
  useEffect(() => {
    const left = queue.timeLeft(id);
    if (!left || left < 0 || left === Infinity) return;
    const animation = ref.current!.animate?.({ scale: [`${left / timeout} 1`, '0 1'] }, left);
    if (isPaused) animation?.pause();
    return () => animation?.cancel();
  }, [queue, id, timeout, entry, isPaused]);
  return <div ref={ref} className={countdownClass} />;
}
