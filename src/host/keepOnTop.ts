import { ancestryOf, rootsOf } from '../dom/element.js';
import { listen, stopAll, type Stop } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';
import { claimEscape } from './escape.js';
import { bringToFront, insert } from './layers.js';
import { FOREIGN_DIALOG } from './libraries.js';
import { isPointerOff, LAYER_CLASS, modalAround, searchForModal } from './modals.js';

/** Two layers would come over each other without end. */
const OTHER_POPOVER = `[popover]:not(.${LAYER_CLASS})`;

/** The element that a body or a shadow root stands for. */
export const elementOf = (parent: ParentNode): Element => (parent as ShadowRoot).host ?? parent;

/** Keeps Escape from another library's modal, and every key from a menu, which would take Tab. */
function keepKeys(layer: HTMLElement, modal: Element): Stop | undefined {
  if (modal.matches('dialog')) return;
  const keydown = (event: Event) => event.stopPropagation();
  return stopAll(
    claimEscape(layer.ownerDocument, layer),
    modal.matches(FOREIGN_DIALOG) ? undefined : listen(layer, { keydown }),
  );
}

/**
 * Keeps a layer over all else and usable: at its home, or in whichever modal shuts that out. Nothing
 * is remounted. Only the layer's ancestors are observed, as a modal shows there or takes the focus.
 */
export function keepOnTop(layer: HTMLElement, getHome: () => ParentNode, onMove: () => void): Stop {
  const page = layer.ownerDocument;
  const roots = rootsOf(getHome() as Element);
  let modal: Element | undefined;
  let stopWatching: Stop | undefined;

  function findModal(isFirst: boolean) {
    const starts = [...roots.map((root) => root.activeElement).reverse(), modal];
    const near = starts
      .map(modalAround)
      .find((each) => each && roots.includes(each.getRootNode() as Document));
    const isLikely = isFirst || modal || isPointerOff(page) || page.fullscreenElement;
    return near ?? (isLikely ? searchForModal(roots) : undefined);
  }

  function update(isFirst = false) {
    const [home, before] = [getHome(), modal];
    modal = findModal(isFirst);
    const parent = modal && !ancestryOf(elementOf(home)).includes(modal) ? modal : home;
    // A modal may have hidden every child of the body.
    layer.removeAttribute('aria-hidden');
    layer.removeAttribute('inert');
    const isMoving = layer.parentNode !== parent;
    const isCovered =
      isFirst &&
      [...page.querySelectorAll(OTHER_POPOVER)].some((each) => each.getClientRects().length);
    if (isMoving) insert(layer, parent);
    if (isMoving || isCovered || modal !== before) {
      bringToFront(layer);
      onMove();
    } else if (!isFirst) return;

    stopWatching?.();
    stopWatching = stopAll(
      observeMutations(ancestryOf(layer), { attributes: true, childList: true }, update),
      modal && keepKeys(layer, modal),
    );
  }

  // The top layer is in order of arrival, so the layer comes again after whatever else does.
  function onArrival({ type, target }: Event) {
    const element = target as Element;
    if (type === 'toggle' && (layer.contains(element) || !element.matches(OTHER_POPOVER))) return;
    update();
    bringToFront(layer);
  }

  update(true);
  const listeners = { toggle: onArrival, fullscreenchange: onArrival, focusin: () => update() };
  return stopAll(...roots.map((root) => listen(root, listeners, { capture: true })), () =>
    stopWatching?.(),
  );
}
