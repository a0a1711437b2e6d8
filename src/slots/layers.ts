import { DEFAULT_SLOT } from 'react-aria-components/slots';
import { isAriaWiring } from '../host/libraries.js';
import { asListeners } from './listeners.js';
import { mergeSlots, OVERRIDES, SHARED, type Slotted } from './mergeSlots.js';

/*
 * A context value has two layers. Overrides come from providers, and are meant for every part
 * below. Wiring (ids, handlers) comes from a parent, and is meant for that parent's own parts. A
 * nested parent takes the overrides and leaves the wiring.
 */

type Value = Slotted | null | undefined;

/** For a value that a `MergeProvider` made: the one below it, and the override. */
const sources = new WeakMap<Slotted, [below: Value, override: Slotted]>();

/** What providers have put in a context value, without any parent's wiring. */
export function overridesIn(value: unknown): Value {
  const slotted = value as Value;
  if (slotted && OVERRIDES in slotted) return slotted[OVERRIDES];
  if (!slotted) return null;
  const [below, override] = sources.get(slotted) ?? [];
  if (override) return below ? mergeSlots(overridesIn(below), override) : slotted;
  return isAriaWiring(slotted) ? null : slotted;
}

/** What a `MergeProvider` makes of its context's value. */
export function withOverride(outer: unknown, override: unknown): unknown {
  const below = typeof outer === 'object' ? (outer as Value) : null;
  // As from `isOn && { … }`, which must not take away the props from above.
  if (override === false && below) return below;
  if (override == null || typeof override !== 'object') return override ?? outer;
  const own: Slotted = { ...asListeners(override) };
  if (own.slots) own.slots = { ...own.slots };
  for (const [name, props] of Object.entries(own.slots ?? {}))
    own.slots![name] = props && asListeners(props);
  const merged = mergeSlots(below, own);
  sources.set(merged, [below, own]);
  return merged;
}

/** A context value with more wiring, over any that it has. */
export function addWiring(outer: unknown, wiring: object): Slotted {
  return { ...mergeSlots(outer as Value, wiring), [OVERRIDES]: overridesIn(outer) };
}

/** A context value with its overrides alone. */
export function withoutWiring(value: unknown): Value {
  const overrides = overridesIn(value);
  return overrides && { ...mergeSlots(overrides), [OVERRIDES]: overrides };
}

/** A context value with nothing for a part, and the named slots' overrides for a nested parent. */
export function cleared(value: unknown): Value {
  const slots = Object.entries(overridesIn(value)?.slots ?? {});
  return slots.length ? { [OVERRIDES]: { slots: Object.fromEntries(slots) } } : null;
}

/** Cuts a part loose from an enclosing field of React Aria's, whose ids it would otherwise take. */
const UNLINKED = { id: null, htmlFor: null } as Slotted;

function merge(outer: Value, wiring: Slotted, defaults: Slotted | undefined): Slotted {
  const { slots } = wiring;
  const overrides = overridesIn(outer);
  if (!defaults && !outer) {
    // Naming slots must not make a part without one throw.
    return slots ? { slots: { ...slots, [DEFAULT_SLOT]: {} } } : wiring;
  }
  const hasOwnIds = [wiring, ...Object.values(slots ?? {})].some((props) => props && 'id' in props);
  const merged = mergeSlots(defaults, overrides, hasOwnIds ? UNLINKED : null, wiring);
  if (!slots) return merged;
  // A part whose slot only an outer parent knows, such as a dialog's `close`, is that parent's.
  const others = Object.entries(outer?.slots ?? {}).filter(
    ([name]) => !(name in slots || defaults?.slots?.[name]),
  );
  return { ...merged, slots: { ...merged.slots, ...Object.fromEntries(others) } };
}

const open = (offer: object | undefined): Slotted | undefined =>
  typeof offer === 'function' ? { slots: offer() } : offer;

/** What a parent makes of its context's value. Either offer may be a function that gives slots. */
export function withWiring(value: unknown, wiring: object, defaults?: object): Slotted {
  // React Aria's contexts hold `{}` by default, which need not be merged.
  const outer = value && Reflect.ownKeys(value).length ? (value as Slotted) : undefined;
  const overrides = overridesIn(outer);
  if (typeof wiring !== 'function') {
    return { ...merge(outer, wiring, open(defaults)), [OVERRIDES]: overrides };
  }
  // Most parents have none of their optional parts, so slots are built when a part first asks.
  let merged: Slotted | undefined;
  const build = () => (merged ??= merge(outer, open(wiring)!, open(defaults)));
  const lazy: Slotted = {
    get slots() {
      return build().slots;
    },
  };
  lazy[OVERRIDES] = overrides;
  // Only overrides have props for every slot.
  if (overrides) lazy[SHARED] = mergeSlots(overrides, { slots: {} })[SHARED];
  return lazy;
}
