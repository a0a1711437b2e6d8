import { containerFor } from '../../host/layers.js';
import { rootsOf, windowOf } from '../../dom/element.js';
import { FOREIGN_DIALOG, isForeignModal } from '../../host/libraries.js';

/** Of several modals, the one on top holds the focus. */
const topOf = (modals: Element[]) =>
  modals.filter((modal) => modal.matches(':focus-within')).at(-1) ?? modals.at(-1);

/** Everything outside a modal dialog or a fullscreen element is inert. */
function nativeModals(roots: Document[]) {
  return (
    roots
      .flatMap((root) => [root.fullscreenElement, ...root.querySelectorAll('dialog[open]')])
      .filter((element) => element != null)
      // Those left out here show no children.
      .filter((element) => element.matches(':modal:not(video, canvas, img, iframe, svg, :root)'))
  );
}

/** Everything outside these is hidden from screen readers, and cannot keep the focus. */
function foreignModals(roots: ParentNode[]) {
  return roots.flatMap((root) => [...root.querySelectorAll(FOREIGN_DIALOG)]).filter(isForeignModal);
}

/** Whether an element is in something that is not displayed, such as a closed dialog. */
function isUndisplayed(element: Element | null): boolean {
  if (!element) return false;
  const { display } = windowOf(element).getComputedStyle(element);
  return display === 'none' || isUndisplayed(element.parentElement);
}

/** The modal that a region must be in to be used. It enters another library's only with toasts. */
export function modalFor(origin: Element, hasToasts: boolean): Element | undefined {
  const roots = rootsOf(origin);
  const native = topOf(nativeModals(roots));
  if (!hasToasts) return native;
  return topOf(foreignModals(native ? [native] : roots)) ?? native;
}

/** The region's own parent, or the nearest thing to it while that is shut out or hidden. */
export function reachableParent(own: Element, origin: Element, hasToasts: boolean): Element {
  const isShutOut = own.closest(hasToasts ? '[inert], [aria-hidden=true]' : '[inert]');
  const parent = isShutOut ? containerFor(origin) : own;
  return hasToasts && isUndisplayed(parent) ? origin.ownerDocument.body : parent;
}

/** React Aria's `Tabs` and other collections render their children once more, in a `<template>`. */
export const isInTemplate = (element: Element): boolean => !element.ownerDocument.defaultView;
