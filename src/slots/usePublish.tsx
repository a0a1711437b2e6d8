import { useContext, useMemo, type Context, type ReactNode } from 'react';
import { withWiring } from './layers.js';
import type { PropsOf } from './mergeSlots.js';

export type Slots<T> = Record<string | symbol, PropsOf<T>>;

/** Props for every part, or a function that gives the named slots once some part asks for one. */
export type Offer<T> = PropsOf<T> | (() => Slots<T>);

/** What a parent has for its parts, around the overrides that providers above it have made. */
export interface Publication<T> {
  /** The parent's ids and handlers, which beat the overrides. */
  wiring: Offer<T>;
  /** What the overrides beat. */
  defaults?: Offer<T>;
}

/** Wraps children in a context's provider. */
export type Publish = (children: ReactNode) => ReactNode;

/** How a parent publishes props to its parts. The value keeps its identity while the offers do. */
export function usePublish<T>(
  context: Context<T>,
  { wiring, defaults }: NoInfer<Publication<T>>,
): Publish {
  const outer = useContext(context);
  return useMemo(
    () => provide(context, withWiring(outer, wiring, defaults) as T),
    [context, outer, wiring, defaults],
  );
}

/** A `Publish` for a context that holds state, and so has nothing to merge. */
export function provide<T>({ Provider }: Context<T>, value: NoInfer<T>): Publish {
  return function publish(children) {
    return <Provider value={value}>{children}</Provider>;
  };
}

/** Puts children inside all the given providers, the first outermost. */
export function withProviders(publishers: readonly Publish[], children: ReactNode): ReactNode {
  return publishers.reduceRight((inner, publish) => publish(inner), children);
}
