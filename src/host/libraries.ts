import type { PointerEvent } from 'react';
import { windowOf } from '../dom/element.js';

/* All that we know of other libraries. */

/** React Aria's overlays spare an element with this mark: they neither hide it nor close for it. */
export const TOP_LAYER_MARK = { 'data-react-aria-top-layer': true } as const;

/** React Aria's modals leave a live region with this attribute unhidden. */
export const ANNOUNCER_MARK = 'data-live-announcer';

/** React Aria's own overlays, which make room for ours. */
export const REACT_ARIA = '[data-rac]';

/** React Aria's buttons and links. */
export const PRESSABLE = '[data-react-aria-pressable]';

export const FOREIGN_DIALOG: string = ['dialog', 'alertdialog']
  .map((role) => `[role=${role}]:not(dialog):not(${REACT_ARIA})`)
  .join();

/** Radix and Base UI mark a popup that is still in the page only to fade out. */
export const CLOSING = '[data-state=closed], [data-closed]';

/** Radix, Base UI and Floating UI mark what is outside their popups, even where they do not hide it. */
export const OUTSIDE_POPUP = '[data-aria-hidden], [data-base-ui-inert], [data-floating-ui-inert]';

/** Radix turns the pointer off for the body, and on again for its popup. */
export const TAKES_POINTER = '[tabindex][style*="pointer-events: auto"]';

/** Mantine hears Escape before anyone can prevent it, and ignores it only on an element so marked. */
const MANTINE_MARK = 'data-mantine-stop-propagation';

/** If a dialog of Mantine's may be open, has it ignore Escape on `target`. Returns the way to undo that. */
export function hideEscapeFromMantine(target: Element): (() => void) | undefined {
  const mayBeOpen = target.closest(`${FOREIGN_DIALOG}, body[data-scroll-locked]`);
  if (!mayBeOpen || target.hasAttribute(MANTINE_MARK)) return;
  target.setAttribute(MANTINE_MARK, 'true');
  return () => target.removeAttribute(MANTINE_MARK);
}

/** React Aria's `Tabs` and other collections render their children once more, in a `<template>`. */
export const isInTemplate = (element: Element): boolean => !element.ownerDocument.defaultView;

/** Props that React Aria's parents publish for their parts, and that nobody writes as an override. */
const ARIA_WIRING =
  /^(excludeFromTabOrder|isPressed|isInvalid|aria-invalid|onFocusChange|htmlFor|triggerRef)$/;

/**
 * Whether a context's value comes from a React Aria parent, and not from a plain provider of the
 * app's. Neither says so, and so this goes by what is in it.
 */
export function isAriaWiring(value: { slots?: Record<string, object | undefined> }): boolean {
  const all = [value, ...Object.values(value.slots ?? {})].map(
    (props): Record<string, unknown> => ({ ...props }),
  );
  if (all.some((props) => props.className)) return false;
  const hasAriaId = (props: Record<string, unknown>) =>
    'id' in props && `${props.id ?? 'react-aria'}`.startsWith('react-aria');
  const isDialog = 'onPress' in Object(value.slots?.close);
  return (
    isDialog ||
    all.some((props) => hasAriaId(props) || Object.keys(props).some((key) => ARIA_WIRING.test(key)))
  );
}

/**
 * React Aria selects a row as a mouse goes down, which no `pointercancel` undoes. For a pen it waits
 * for the click. So in such a row React's copy of a mouse press says "pen". The DOM event is as it was.
 */
export function selectRowOnClick(press: PointerEvent): void {
  const isInRow = press.currentTarget.closest('[data-collection][aria-selected]');
  if (isInRow && press.pointerType === 'mouse') press.pointerType = 'pen';
}

/** Embla and Swiper mark no press as theirs. They move a row by `translate3d` in a clipped box. */
export function isInForeignCarousel(target: Element, track: Element): boolean {
  const row = target.closest('[style*="translate3d"]:has(> * + *):not(.detent-carousel-slide)');
  if (!row || !track.contains(row) || row.matches('.detent-carousel-strip')) return false;
  return /hidden|clip/.test(windowOf(row).getComputedStyle(row.parentElement!).overflowX);
}
