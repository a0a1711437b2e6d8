import { useContext, useMemo, type Context } from 'react';
import { DEFAULT_SLOT } from 'react-aria-components/slots';
import { mergeSlots, OVERRIDES, SHARED, type PropsOf, type Slotted } from './mergeSlots.js';

type Value = Slotted | null | undefined;
export type Slots<T> = Record<string | symbol, PropsOf<T>>;

/** Cuts a part loose from an enclosing field of React Aria's, whose ids it would otherwise take. */
const UNLINKED = { id: null, htmlFor: null } as Slotted;

/** What providers have put in a context value, without any parent's wiring. */
export function overridesIn(value: unknown): Value {
  const slotted = value as Value;
  return slotted && OVERRIDES in slotted ? slotted[OVERRIDES] : slotted;
}

/** A provider's value merged over what its context holds. */
export function override(outer: unknown, value: unknown): unknown {
  if (value == null || typeof value !== 'object') return value ?? outer;
  const below = typeof outer === 'object' ? (outer as Value) : null;
  const merged = mergeSlots(below, value);
  if (below && OVERRIDES in below) merged[OVERRIDES] = mergeSlots(below[OVERRIDES], value);
  return merged;
}

/** A parent's wiring merged over the overrides from above, which beat its `defaults`. */
export function wire(above: Value, wiring: object, defaults?: object | null): Slotted {
  const { slots } = wiring as Slotted;
  if (!defaults && !Object.keys(above ?? {}).length) {
    return slots
      ? { slots: { ...slots, [DEFAULT_SLOT]: {} }, [OVERRIDES]: null }
      : { ...wiring, [OVERRIDES]: null };
  }
  const isLinked = [wiring, ...Object.values(slots ?? {})].some((props) => props && 'id' in props);
  const merged = mergeSlots(defaults, above, isLinked ? UNLINKED : null, wiring);
  return { ...merged, [OVERRIDES]: above };
}

/** `wire` for named slots. */
export function wireSlots<T>(
  above: Value,
  getSlots: () => NoInfer<Slots<T>>,
  getDefaults?: () => NoInfer<Slots<T>>,
): T {
  // Most parents have none of their optional parts, so slots are built when a part first asks.
  let built: Slotted | undefined;
  const build = () =>
    (built ??= wire(above, { slots: getSlots() }, getDefaults && { slots: getDefaults() }));
  return {
    get slots() {
      return build().slots;
    },
    get [SHARED]() {
      return build()[SHARED];
    },
    [OVERRIDES]: above,
  } as T;
}

/** What providers have put in a context, for a parent to `wire` its own props over. */
export function useAbove<T>(context: Context<T>): Value {
  return overridesIn(useContext(context));
}

/** The value for a parent to provide to its parts. It keeps its identity while `props` does. */
export function useWiring<T>(context: Context<T>, props: NoInfer<PropsOf<T>>): T {
  const above = useAbove(context);
  return useMemo(() => wire(above, props) as T, [above, props]);
}

/** The same for named slots. It keeps its identity while the functions do. */
export function useSlots<T>(
  context: Context<T>,
  getSlots: () => NoInfer<Slots<T>>,
  getDefaults?: () => NoInfer<Slots<T>>,
): T {
  const above = useAbove(context);
  return useMemo(() => wireSlots<T>(above, getSlots, getDefaults), [above, getSlots, getDefaults]);
}
