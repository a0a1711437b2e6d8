import { DEFAULT_SLOT } from 'react-aria-components/slots';
import { mergeProps } from './mergeProps.js';

/**
 * React Aria reads only `slots` from a value that has them, so a merge copies plain props into
 * every slot. It also keeps them under this key, for slots that a later merge adds.
 */
export const SHARED: unique symbol = Symbol('shared');

/** A value with a parent's wiring in it keeps the overrides alone under this key. */
export const OVERRIDES: unique symbol = Symbol('overrides');

export interface Slotted {
  slots?: Record<string | symbol, object | undefined>;
  [SHARED]?: object;
  [OVERRIDES]?: Slotted | null;
}

/** The props in a context's value: the member of its type that is not the bare `{ slots }`. */
export type PropsOf<T> = T extends object
  ? [keyof T] extends ['slots']
    ? never
    : Partial<T>
  : never;

/** The names in a `slot` prop's type, without its `string`. */
type Named<Slot> = Slot extends string ? (string extends Slot ? never : Slot) : never;

type SlotsOf<P> = Record<string | symbol, P> &
  Partial<Record<P extends { slot?: infer Slot } ? Named<Slot> : never, P>>;

/** Some of the props that a context carries: for every slot, for named slots, or both. */
export type MergeValue<T> =
  (PropsOf<T> & { slots?: SlotsOf<PropsOf<T>> }) | Exclude<T, object> | null | undefined;

function propsFor(value: Slotted | null | undefined, slot?: string | symbol): object {
  const { slots, [SHARED]: shared, [OVERRIDES]: overrides, ...plain } = value ?? {};
  return mergeProps(plain, (slot !== undefined && slots?.[slot]) || shared);
}

/** Merges context values, weakest first. Each may be plain, slotted or both. */
export function mergeSlots(...values: (Slotted | null | undefined)[]): Slotted {
  const merge = (slot?: string | symbol) =>
    mergeProps(...values.map((value) => propsFor(value, slot)));
  if (!values.some((value) => value?.slots)) return merge();
  const slots: Slotted['slots'] = Object.assign(
    { [DEFAULT_SLOT]: {} },
    ...values.map((value) => value?.slots),
  );
  for (const slot of Reflect.ownKeys(slots!)) slots![slot] = merge(slot);
  return { slots, [SHARED]: merge() };
}
