import { useId, useSyncExternalStore } from 'react';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import type { Queue } from './types.js';

/** Regions may share a queue, as when one page gives way to the next. These are in order of arrival. */
const limits = new WeakMap<Queue, Map<string, number>>();

const newestOn = (queue: Queue) => [...(limits.get(queue) ?? [])].at(-1);

function register(queue: Queue, region: string, limit: number) {
  const all = limits.get(queue) ?? new Map<string, number>();
  limits.set(queue, all);
  if (limit) all.set(region, limit);
  else all.delete(region);
  queue.setLimit(newestOn(queue)?.[1] ?? 0);
}

/**
 * Gives a queue room for `limit` toasts while a region is mounted. Returns whether this is the
 * newest region on the queue, which is the one to show them.
 */
export function useLimit(queue: Queue, limit = 0): boolean {
  const region = useId();
  useLayoutEffect(() => register(queue, region, limit), [queue, region, limit]);
  useLayoutEffect(() => () => register(queue, region, 0), [queue, region]);
  return useSyncExternalStore(
    queue.subscribe,
    () => newestOn(queue)?.[0] === region,
    () => false,
  );
}
