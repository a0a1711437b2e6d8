import type { KeyboardEvent } from 'react';
import { listen, stopAll, type Stop } from '../dom/listen.js';
import { hideEscapeFromMantine } from './libraries.js';

/*
 * An Escape that ends something of ours has its default prevented, so a dialog around that stays
 * open. Dialogs listen in the capture phase, where stopping the event would keep it from us too.
 */

const claimed = new WeakSet<Event>();

/** Prevents the default of Escape before any dialog hears it: within `scope`, or else anywhere. */
export function claimEscape(page: Document, scope: Node = page): Stop {
  let unmark: Stop | undefined;
  function mark(target: Element | null) {
    unmark?.();
    unmark = target && scope.contains(target) ? hideEscapeFromMantine(target) : undefined;
  }
  function keydown(event: globalThis.KeyboardEvent) {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    if (!event.composedPath().includes(scope)) return;
    claimed.add(event);
    event.preventDefault();
  }

  mark(page.activeElement);
  const focusin = () => mark(page.activeElement);
  return stopAll(listen(page.defaultView!, { focusin, keydown }, { capture: true }), () =>
    mark(null),
  );
}

/** Takes a key if it is an Escape that nothing further in has used. Returns whether it did. */
export function takeEscape(event: KeyboardEvent): boolean {
  const isUsed = event.nativeEvent.defaultPrevented && !claimed.has(event.nativeEvent);
  if (event.key !== 'Escape' || isUsed) return false;
  event.preventDefault();
  event.stopPropagation();
  return true;
}
