import { useContext, type Context } from 'react';
import { mergeSlots, type MergeValue } from './mergeSlots.js';

/**
 * A context value holds overrides, meant for every part below, and a parent's wiring (ids,
 * handlers), meant for that parent's own parts. For each value with wiring in it, this holds the
 * overrides alone, so that a nested parent can take those and leave the rest.
 */
const overrides = new WeakMap<object, unknown>();

/** Wiring that cuts a label or a text loose from an enclosing field of React Aria's. */
export const UNLINKED = { id: null, htmlFor: null } as object;

function isWired(value: unknown): value is object {
  return overrides.has(value as object);
}

/** What providers have put in a context value, without any parent's wiring. */
export function overridesIn<T>(value: T): T {
  return isWired(value) ? (overrides.get(value) as T) : value;
}

export function mergeOverride<T>(outer: T, value: T): T {
  const merged = mergeSlots(outer, value);
  if (isWired(outer) && merged !== outer && typeof merged === 'object' && merged) {
    overrides.set(merged, mergeSlots(overridesIn(outer), value));
  }
  return merged;
}

/**
 * The value for a parent to provide. Overrides from above beat its `defaults`, such as a label;
 * its `wiring` beats them both.
 */
export function useWiring<T>(
  context: Context<T>,
  defaults: NoInfer<MergeValue<T>>,
  ...wiring: NoInfer<MergeValue<T>>[]
): T {
  return wire(defaults, overridesIn(useContext(context)), wiring) as T;
}

export function wire(defaults: unknown, above: unknown, wiring: unknown[]): unknown {
  const merged = [defaults, above, ...wiring].reduce(mergeSlots, null);
  if (merged !== above) overrides.set(merged as object, above);
  return merged;
}
