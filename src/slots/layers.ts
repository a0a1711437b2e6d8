import { DEFAULT_SLOT } from 'react-aria-components/slots';
import { mergeSlots, OVERRIDES, SHARED, type Slotted } from './mergeSlots.js';

/*
 * A context value has two layers. Overrides come from providers, and are meant for every part
 * below. Wiring (ids, handlers) comes from a parent, and is meant for that parent's own parts. A
 * nested parent takes the overrides and leaves the wiring.
 */

type Value = Slotted | null | undefined;

/** What providers have put in a context value, without any parent's wiring. */
export function overridesIn(value: unknown): Value {
  const slotted = value as Value;
  return slotted && OVERRIDES in slotted ? slotted[OVERRIDES] : slotted;
}

/** What a `MergeProvider` makes of its context's value. */
export function withOverride(outer: unknown, override: unknown): unknown {
  const below = typeof outer === 'object' ? (outer as Value) : null;
  // As from `isOn && { … }`, which must not take away the props from above.
  if (override === false && below) return below;
  if (override == null || typeof override !== 'object') return override ?? outer;
  const merged = mergeSlots(below, override);
  if (below && OVERRIDES in below) merged[OVERRIDES] = mergeSlots(below[OVERRIDES], override);
  return merged;
}

/** Cuts a part loose from an enclosing field of React Aria's, whose ids it would otherwise take. */
const UNLINKED = { id: null, htmlFor: null } as Slotted;

function merge(overrides: Value, wiring: Slotted, defaults: Slotted | undefined): Slotted {
  const { slots } = wiring;
  const hasOverrides = Object.keys(overrides ?? {}).length > 0;
  if (!defaults && !hasOverrides) {
    // Naming slots must not make a part without one throw.
    return slots ? { slots: { ...slots, [DEFAULT_SLOT]: {} } } : wiring;
  }
  const hasOwnIds = [wiring, ...Object.values(slots ?? {})].some((props) => props && 'id' in props);
  return mergeSlots(defaults, overrides, hasOwnIds ? UNLINKED : null, wiring);
}

const open = (offer: object | undefined): Slotted | undefined =>
  typeof offer === 'function' ? { slots: offer() } : offer;

/** What a parent makes of its context's value. Either offer may be a function that gives slots. */
export function withWiring(overrides: Value, wiring: object, defaults?: object): Slotted {
  if (typeof wiring !== 'function') {
    return { ...merge(overrides, wiring, open(defaults)), [OVERRIDES]: overrides };
  }
  // Most parents have none of their optional parts, so slots are built when a part first asks.
  let merged: Slotted | undefined;
  const build = () => (merged ??= merge(overrides, open(wiring)!, open(defaults)));
  return {
    get slots() {
      return build().slots;
    },
    get [SHARED]() {
      return build()[SHARED];
    },
    [OVERRIDES]: overrides,
  };
}
