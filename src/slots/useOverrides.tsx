import { useContext, type Context, type ReactNode } from 'react';
import { overridesIn, wire } from './wiring.js';

interface UnderProps {
  context: Context<unknown>;
  above: unknown;
  defaults?: object;
  children: ReactNode;
}

function Under({ context, above, defaults, children }: UnderProps) {
  const { Provider } = context;
  const value = wire(overridesIn(above), useContext(context) as object, defaults);
  return <Provider value={value}>{children}</Provider>;
}

/**
 * A React Aria parent replaces the contexts that it publishes. Call this outside one, with a fixed
 * list of them, and wrap its children in the result to put the overrides from above back under.
 * `defaults` go under those, in the order of the list.
 */
export function useOverrides<T extends readonly unknown[]>(
  list: readonly [...{ [Index in keyof T]: Context<T[Index]> }],
  defaults: readonly object[] = [],
): (children: ReactNode) => ReactNode {
  const contexts = list as readonly Context<unknown>[];
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the list never changes
  const above = contexts.map((context) => useContext(context));
  return (children) =>
    contexts.reduce(
      (inner, context, index) => (
        <Under context={context} above={above[index]} defaults={defaults[index]}>
          {inner}
        </Under>
      ),
      children,
    );
}
