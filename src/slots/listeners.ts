import type { KeyboardProps } from 'react-aria/useKeyboard';

export type Handler = (...args: never[]) => unknown;

const listeners = new WeakSet<Handler>();

/** Whether a handler came from a provider. Such a one hears events, and decides nothing. */
export const isListener = (handler: unknown): boolean => listeners.has(handler as Handler);

export function markListener(handler: Handler): Handler {
  listeners.add(handler);
  return handler;
}

/** Marks the handlers in a provider's props as listeners, unless that provider holds the value too. */
export function asListeners<T extends object>(props: T): T {
  if ('value' in props) return props;
  const marked: Record<string, unknown> = { ...(props as object) };
  for (const [name, handler] of Object.entries(props)) {
    if (isHandler(name, handler)) marked[name] = markListener((...args) => handler(...args));
  }
  return marked as T;
}

export function isHandler(name: string, value: unknown): value is Handler {
  return typeof value === 'function' && /^on[A-Z]/.test(name);
}

/** Calls both, and returns what they do: of a listener and another handler, the other's result. */
export function chainHandlers(a: Handler, b: Handler): Handler {
  const chained: Handler = (...args) => {
    const [first, second] = [a(...args), b(...args)];
    if (isListener(a) !== isListener(b)) return isListener(a) ? second : first;
    return first && second ? Promise.allSettled([first, second]) : (first ?? second);
  };
  return isListener(a) && isListener(b) ? markListener(chained) : chained;
}

/** React Aria stops any key event that it is given a handler for, and a listener must not. */
export function keysPassedOn({ onKeyDown, onKeyUp }: KeyboardProps): KeyboardProps {
  const passOn = (handler: KeyboardProps['onKeyDown']): typeof handler =>
    isListener(handler)
      ? (event) => {
          event.continuePropagation?.();
          handler!(event);
        }
      : handler;
  return { onKeyDown: passOn(onKeyDown), onKeyUp: passOn(onKeyUp) };
}
