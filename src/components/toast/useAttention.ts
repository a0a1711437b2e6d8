import { useId, useRef, useState, type RefObject } from 'react';
import { rootsOf } from '../../dom/element.js';
import { listen, stopAll } from '../../dom/listen.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import type { Entry } from '../../model/toasts/ToastQueue.js';
import type { Item, Queue } from './types.js';

const activeIn = (region: Element) => (region.getRootNode() as Document).activeElement;
const CAPTURE = { capture: true };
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

  const hasToasts = shown.length > 0;

  useLayoutEffect(() => {
    if (!hasToasts) return;
    const region = ref.current!;
    const page = region.ownerDocument;
    const isInside = (event: Event) => event.composedPath().includes(region);
    const hover = (isOver: boolean) => {
      setHovered(isOver);
      queue.setPaused(`${own}hover`, isOver);
    };
    const focus = (isWithin: boolean) => {
      setFocused(isWithin);
      queue.setPaused(`${own}focus`, isWithin && !isPressedRef.current);
    };
    const visibilitychange = () =>
      queue.setPaused(`${own}hidden`, page.visibilityState === 'hidden');
    // A toast that goes from under the pointer fires no leave, but whatever was behind it is entered.
    const pointerover = (event: PointerEvent) =>
      hover(event.pointerType !== 'touch' && isInside(event));
    function pointerdown(event: Event) {
      isPressedRef.current = isInside(event);
    }
    function keydown(event: Event) {
      isPressedRef.current = false;
      if (isInside(event)) focus(true);
    }
    function focusin({ target, relatedTarget }: FocusEvent) {
      focusedRef.current = target as Element;
      if (!region.contains(relatedTarget as Node))
        returnToRef.current = relatedTarget as HTMLElement | null;
      focus(true);
    }
    function focusout({ target, relatedTarget }: FocusEvent) {
      // Some browsers send this just before they remove an element, which must then be remembered.
      queueMicrotask(() => {
        const hasLeft = (target as Element).isConnected && !region.contains(activeIn(region));
        if (hasLeft) focusedRef.current = null;
      });
      focus(region.contains(relatedTarget as Node));
    }

    visibilitychange();
    return stopAll(
      ...rootsOf(region).map((root) => listen(root, { pointerover }, CAPTURE)),
      listen(page, { pointerdown, keydown, visibilitychange }, CAPTURE),
      listen(region, { pointerover, focusin, focusout }, CAPTURE),
      listen(region, { pointerleave: () => hover(false) }),
      () => {
        setHovered(false);
        isPressedRef.current = false;
        for (const reason of ['hover', 'focus', 'hidden']) queue.setPaused(own + reason, false);
      },
    );
  }, [ref, queue, own, hasToasts]);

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
