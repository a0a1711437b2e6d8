import { useId } from 'react';
import { useLayoutEffect } from '../../interactions/useLayoutEffect.js';
import type { Queue } from './types.js';

/** Two regions may share a queue for a while, as one page gives way to the next. */
const limits = new WeakMap<Queue, Map<string, number>>();

function register(queue: Queue, region: string, limit: number) {
  const all = limits.get(queue) ?? new Map<string, number>();
  limits.set(queue, all);
  if (limit) all.set(region, limit);
  else all.delete(region);
  queue.setLimit(Math.max(0, ...all.values()));
}

/** Gives a queue room for `limit` toasts while a region is mounted. */
export function useLimit(queue: Queue, limit = 0): void {
  const region = useId();
  useLayoutEffect(() => register(queue, region, limit), [queue, region, limit]);
  useLayoutEffect(() => () => register(queue, region, 0), [queue, region]);
}
