import { useContext, type Context, type ReactNode } from 'react';
import { withWiring } from './layers.js';
import { provide, type Offer, type Publish } from './usePublish.js';

interface RepublishProps<T> {
  context: Context<T>;
  outer: unknown;
  defaults: object | undefined;
  children: ReactNode;
}

function Republish<T>({ context, outer, defaults, children }: RepublishProps<T>) {
  const wiring = useContext(context) ?? {};
  return provide(context, withWiring(outer, wiring, defaults) as T)(children);
}

/**
 * `usePublish` for the children of a React Aria parent. The wiring is that parent's, and would
 * otherwise replace the overrides from above it.
 */
export function useRepublish<T>(context: Context<T>, defaults?: NoInfer<Offer<T>>): Publish {
  const outer = useContext(context);
  return function publish(children) {
    return <Republish {...{ context, outer, defaults }}>{children}</Republish>;
  };
}
