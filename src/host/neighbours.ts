import type { PointerEvent } from 'react';
import { windowOf } from '../dom/element.js';

/* What a carousel knows of other libraries' rows, carousels and overlays. */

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

/** Whether a menu, a popover or a dialog is open from something inside `root`. */
export function hasOpenOverlay(root: Element): boolean {
  const page = root.getRootNode() as Document;
  // An accordion is expanded too, but what it controls is beside it.
  const opensOverlay = (trigger: Element) => {
    const controlled = page.getElementById(trigger.getAttribute('aria-controls') ?? '');
    if (controlled && !root.contains(controlled)) return true;
    return trigger.matches('[aria-haspopup]:not([aria-haspopup=false])');
  };
  const isShown = (overlay: Element) => overlay.getClientRects().length > 0;
  return (
    [...root.querySelectorAll('[aria-expanded=true]')].some(opensOverlay) ||
    [...root.querySelectorAll('dialog, [popover]:not(:empty)')].some(isShown)
  );
}
