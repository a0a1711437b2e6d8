import { useEffect, useRef, type FocusEvent, type RefObject } from 'react';

interface RovingProps {
  onFocus(event: FocusEvent): void;
  onBlur(): void;
}

const focusCurrent = (group: Element | null) =>
  group?.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });

/** While the focus is among a group's buttons, keeps it on the current one. Returns the group's props. */
export function useRovingFocus(ref: RefObject<HTMLElement | null>, current: number): RovingProps {
  useEffect(() => {
    if (ref.current?.matches(':focus-within')) focusCurrent(ref.current);
  }, [ref, current]);

  // A button that goes with its slide takes the focus away, and React reports no blur.
  const focusedRef = useRef<Element>(undefined);
  useEffect(() => {
    if (focusedRef.current?.isConnected !== false) return;
    const { activeElement, body } = focusedRef.current.ownerDocument;
    focusedRef.current = undefined;
    if (activeElement === body) focusCurrent(ref.current);
  });

  return {
    onFocus: ({ target }) => void (focusedRef.current = target),
    onBlur: () => void (focusedRef.current = undefined),
  };
}
