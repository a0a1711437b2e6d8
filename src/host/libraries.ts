/* All that we know of other libraries. */

/** React Aria's overlays spare an element with this mark: they neither hide it nor close for it. */
export const TOP_LAYER_MARK = { 'data-react-aria-top-layer': true } as const;

/** React Aria's modals leave a live region with this attribute unhidden. */
export const ANNOUNCER_MARK = 'data-live-announcer';

/** React Aria's own overlays, which make room for ours. */
export const REACT_ARIA = '[data-rac]';

export const FOREIGN_DIALOG: string = ['dialog', 'alertdialog']
  .map((role) => `[role=${role}]:not(dialog):not(${REACT_ARIA})`)
  .join();

/** Radix and Base UI mark a popup that is still in the page only to fade out. */
export const CLOSING = '[data-state=closed], [data-closed]';

/** Base UI and Floating UI mark what is outside their popups, even where they do not hide it. */
export const OUTSIDE_POPUP = '[data-base-ui-inert], [data-floating-ui-inert]';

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
