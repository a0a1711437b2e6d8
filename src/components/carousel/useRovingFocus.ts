import { useEffect, type RefObject } from 'react';

/** While the focus is among a group's buttons, keeps it on the current one. */
export function useRovingFocus(ref: RefObject<HTMLElement | null>, current: number): void {
  useEffect(() => {
    const group = ref.current;
    if (!group?.matches(':focus-within')) return;
    group.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
  }, [ref, current]);
}
