import { DEFAULT_SLOT } from 'react-aria-components/slots';
import { mergeProps } from './mergeProps.js';

/**
 * React Aria reads only `slots` from a value that has them, so a merge copies plain props into
 * every slot. It also keeps them under this key, for slots that a later merge adds.
 */
const SHARED = Symbol('shared');

interface Slotted {
  slots?: Record<string | symbol, object | undefined>;
  [SHARED]?: object;
}

/** The props in a context's value: the member of its type that is not the bare `{ slots }`. */
type PropsOf<T> = T extends object ? ([keyof T] extends ['slots'] ? never : Partial<T>) : never;

/** Some of the props that a context carries: for every slot, for named slots, or both. */
export type MergeValue<T> =
  | (PropsOf<T> & { slots?: Record<string | symbol, PropsOf<T>> })
  | Exclude<T, object>
  | null
  | undefined;

const merges = new WeakMap<object, WeakMap<object, object>>();
const NOTHING = {};

function propsFor({ slots, [SHARED]: shared, ...plain }: Slotted, slot?: string | symbol): object {
  return mergeProps(plain, (slot !== undefined && slots?.[slot]) || shared);
}

function combine(outer: Slotted, inner: Slotted): object {
  if (!outer.slots && !inner.slots) return mergeProps(outer, inner);
  const merge = (slot?: string | symbol) =>
    mergeProps(propsFor(outer, slot), propsFor(inner, slot));
  const slots: Slotted['slots'] = { ...outer.slots, ...inner.slots, [DEFAULT_SLOT]: NOTHING };
  for (const slot of Reflect.ownKeys(slots)) slots[slot] = merge(slot);
  return { slots, [SHARED]: merge() };
}

/** Merges two context values, plain or slotted. The same pair always gives the same object. */
export function mergeSlots<T>(outer: T, inner: T): T {
  if (inner == null) return outer;
  if (typeof inner !== 'object') return inner;
  const base = (typeof outer === 'object' && outer) || NOTHING;
  if (base === NOTHING && !('slots' in inner)) return inner;

  let byOuter = merges.get(inner);
  if (!byOuter) merges.set(inner, (byOuter = new WeakMap()));
  let merged = byOuter.get(base);
  if (!merged) byOuter.set(base, (merged = combine(base, inner)));
  return merged as T;
}
