import { useEffect, useId, useRef, useState, type RefObject } from 'react';
import { rootsOf } from '../../dom/element.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import type { Entry } from '../../model/toasts/ToastQueue.js';
import { claimEscape } from '../../host/libraries.js';
import type { Item, Queue } from './types.js';

const activeIn = (region: Element) => (region.getRootNode() as Document).activeElement;
const isUnfocused = (page: Document) => page.activeElement === page.body;

/**
 * Pauses the timers for hover, focus and a hidden tab, and hands focus on from a toast that leaves.
 * Returns whether the user is at the stack. The listeners are native, because React sends the
 * events of a declared toast to where it is declared.
 */
export function useAttention(
  ref: RefObject<HTMLElement | null>,
  queue: Queue,
  shown: readonly Entry<Item>[],
  hasOverflow: boolean,
): boolean {
  /** Each region on a queue pauses it for reasons of its own. */
  const own = useId();
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);
  /** Whether focus came with a press. Then nobody is reading, and a finger never leaves. */
  const isPressedRef = useRef(false);
  const focusedRef = useRef<Element | null>(null);
  const returnToRef = useRef<HTMLElement | null>(null);

  useEffect(() => {
    const region = ref.current!;
    const page = region.ownerDocument;
    const listeners = new page.defaultView!.AbortController();
    const listen = <K extends keyof DocumentEventMap>(
      target: Node,
      type: K,
      listener: (event: DocumentEventMap[K]) => void,
    ) =>
      target.addEventListener(type, listener as EventListener, {
        capture: true,
        signal: listeners.signal,
      });
    const isInside = (event: Event) => event.composedPath().includes(region);
    const hover = (isOver: boolean) => {
      setHovered(isOver);
      queue.setPaused(`${own}hover`, isOver);
    };
    const focus = (isWithin: boolean) => {
      setFocused(isWithin);
      queue.setPaused(`${own}focus`, isWithin && !isPressedRef.current);
    };
    const onVisibilityChange = () =>
      queue.setPaused(`${own}hidden`, page.visibilityState === 'hidden');

    // A toast that goes from under the pointer fires no leave, but whatever was behind it is entered.
    for (const target of [...rootsOf(region), region]) {
      listen(target, 'pointerover', (event) =>
        hover(event.pointerType !== 'touch' && isInside(event)),
      );
    }
    region.addEventListener('pointerleave', () => hover(false), listeners);
    listen(page, 'pointerdown', (event) => {
      isPressedRef.current = isInside(event);
    });
    listen(page, 'keydown', (event) => {
      isPressedRef.current = false;
      if (isInside(event)) focus(true);
    });
    listen(region, 'focusin', ({ target, relatedTarget }) => {
      focusedRef.current = target as Element;
      if (!region.contains(relatedTarget as Node))
        returnToRef.current = relatedTarget as HTMLElement | null;
      focus(true);
    });
    listen(region, 'focusout', ({ target, relatedTarget }) => {
      // Some browsers send this just before they remove an element, which must then be remembered.
      queueMicrotask(() => {
        const hasLeft = (target as Element).isConnected && !region.contains(activeIn(region));
        if (hasLeft) focusedRef.current = null;
      });
      focus(region.contains(relatedTarget as Node));
    });
    listen(page, 'visibilitychange', onVisibilityChange);
    onVisibilityChange();
    const release = claimEscape(page, (target) => region.contains(target));

    return () => {
      release();
      listeners.abort();
      for (const reason of ['hover', 'focus', 'hidden']) queue.setPaused(own + reason, false);
    };
  }, [ref, queue, own]);

  useLayoutEffect(() => {
    const region = ref.current!;
    const active = activeIn(region) as HTMLElement | null;
    const places = [...region.querySelectorAll(':scope > .detent-toast-place')];
    const from = places.findIndex((place) => place.contains(active));
    const isStaying = (place: Element) => !place.hasAttribute('data-exiting');
    const isLost =
      from < 0 ? active === region && !places.some(isStaying) : !isStaying(places[from]!);
    // A toast that makes way for an error goes at once, as does the button that clears the stack.
    const isRemoved = focusedRef.current?.isConnected === false;
    if (isRemoved) focusedRef.current = null;

    if (isLost || (isRemoved && isUnfocused(region.ownerDocument))) {
      const next =
        places.slice(Math.max(from, 0)).find(isStaying) ?? places.filter(isStaying).at(-1);
      // Only a keyboard goes on to the next toast.
      const nextToast = isPressedRef.current
        ? null
        : next?.querySelector<HTMLElement>('.detent-toast');
      const target = nextToast ?? returnToRef.current;
      target?.focus({ preventScroll: true });
      if (activeIn(region) === active) active?.blur();
    }
    // An element that is removed loses focus without an event.
    if (!region.contains(activeIn(region))) {
      queue.setPaused(`${own}focus`, false);
      setFocused(false);
    }
  }, [ref, queue, own, shown, hasOverflow]);

  return isHovered || isFocused;
}
