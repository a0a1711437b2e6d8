import { ancestryOf, windowOf } from '../dom/element.js';
import { CLOSING, FOREIGN_DIALOG, OUTSIDE_POPUP, REACT_ARIA, TAKES_POINTER } from './libraries.js';

/* A modal is known by what it does to the page. Outside it, nothing can be pressed, focused or read. */

export const HIDDEN = '[aria-hidden=true], [inert]';
export const LAYER_CLASS = 'detent-layer';

const styleOf = (element: Element) => windowOf(element).getComputedStyle(element);

export const isDisplayed = (element: Element): boolean =>
  ancestryOf(element).every((each) => styleOf(each).display !== 'none');

const isVisible = (element: Element) =>
  styleOf(element).visibility !== 'hidden' && isDisplayed(element);

export const isPointerOff = (page: Document): boolean => page.body.style.pointerEvents === 'none';

/** A modal `<dialog>`, or a fullscreen element that can show children. */
function isNativeModal(element: Element) {
  const isCandidate = element.matches('dialog[open]') || element.ownerDocument.fullscreenElement;
  return !!isCandidate && element.matches(':modal:not(video, canvas, img, iframe, svg, :root)');
}

/** Content that can be seen but not used. An icon or a backdrop is hidden too, but is no content. */
function isShutOut(element: Element) {
  if (element.matches(OUTSIDE_POPUP)) return true;
  return (
    element.matches(HIDDEN) && !!element.querySelector(':not(svg, svg *)') && isVisible(element)
  );
}

/** Whether an element floats over a page that it has shut out. */
function shutsOutPage(element: Element) {
  if (isPointerOff(element.ownerDocument)) return styleOf(element).pointerEvents !== 'none';
  if (!element.matches('[tabindex="-1"]')) return false;
  const ancestry = ancestryOf(element);
  return (
    ancestry.some((each) => /fixed|absolute/.test(styleOf(each).position)) &&
    ancestry.some((each) => [...(each.parentElement?.children ?? [])].some(isShutOut))
  );
}

/** The open modal that an element is in. Another library's is the element that traps the focus. */
export function modalAround(element: Element | null | undefined): Element | undefined {
  const all = ancestryOf(element);
  const native = all.find(isNativeModal);
  // What is in a layer of ours is no host.
  const start = all.map((each) => each.matches(`.${LAYER_CLASS}`)).lastIndexOf(true) + 1;
  const inner = all.slice(start, native && all.indexOf(native));
  const foreign =
    inner.find((each) => each.matches('[aria-modal=true]')) ??
    inner.reverse().find((each) => each.matches('[tabindex]') && shutsOutPage(each));
  const isOpen = foreign && !foreign.matches(CLOSING) && !foreign.closest(HIDDEN);
  return isOpen && !foreign.matches(REACT_ARIA) && isVisible(foreign) ? foreign : native;
}

/** Searches the whole page for a modal, which is for when the focus is in none. */
export function searchForModal(roots: readonly Document[]): Element | undefined {
  const likely = `dialog[open], ${FOREIGN_DIALOG}, ${TAKES_POINTER}`;
  return roots
    .flatMap((root) => [root.fullscreenElement, ...root.querySelectorAll(likely)])
    .map(modalAround)
    .filter(Boolean)
    .at(-1);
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
