import { windowOf } from '../dom/element.js';

/** The dialogs and drawers of other libraries. React Aria's make room for our layers themselves. */
export const FOREIGN_DIALOG: string = ['dialog', 'alertdialog']
  .map((role) => `[role=${role}]:not(dialog):not([data-rac])`)
  .join();

/** Radix and Base UI set no `aria-modal`. They mark the rest of the page. */
const SHUT_OUT = '[data-aria-hidden], [data-base-ui-inert], [data-floating-ui-inert]';

/** Whether a foreign dialog is open, and shuts out the rest of the page. */
export function isForeignModal(dialog: Element): boolean {
  const isModal =
    dialog.matches('[aria-modal=true]') || dialog.ownerDocument.querySelector(SHUT_OUT);
  return (
    !!isModal &&
    !dialog.matches('[data-state=closed], [data-closed]') &&
    !dialog.closest('[aria-hidden=true], [inert]') &&
    dialog.getClientRects().length > 0 &&
    windowOf(dialog).getComputedStyle(dialog).visibility === 'visible'
  );
}

/** Mantine hears Escape first of all, and lets it go only from an element with this mark. */
const MANTINE = 'data-mantine-stop-propagation';

const claimed = new WeakSet<Event>();

/** Whether something other than `claimEscape` has prevented a key's default. */
export const isTaken = (event: Event): boolean => event.defaultPrevented && !claimed.has(event);

/**
 * Has other libraries' dialogs ignore an Escape that is pressed on an element of ours. They listen
 * in the capture phase, where stopping the event would keep it from us too. Returns the way to stop.
 */
export function claimEscape(page: Document, isOurs: (target: Element) => boolean): () => void {
  const view = page.defaultView!;
  let marked: Element | undefined;
  const hasDialog = () => !!page.querySelector(FOREIGN_DIALOG);

  function mark(target?: Element | null) {
    marked?.removeAttribute(MANTINE);
    const isNeeded = target && isOurs(target) && !target.hasAttribute(MANTINE) && hasDialog();
    marked = isNeeded ? target : undefined;
    marked?.setAttribute(MANTINE, 'true');
  }
  const targetOf = (event: Event) => event.composedPath()[0] as Element;
  const onFocus = (event: Event) => mark(targetOf(event));
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    if (!isOurs(targetOf(event)) || !hasDialog()) return;
    claimed.add(event);
    event.preventDefault();
  }

  mark(page.activeElement);
  page.addEventListener('focusin', onFocus, true);
  view.addEventListener('keydown', onKeyDown, true);
  return () => {
    mark();
    page.removeEventListener('focusin', onFocus, true);
    view.removeEventListener('keydown', onKeyDown, true);
  };
}
