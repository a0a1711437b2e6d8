import { ancestryOf, windowOf } from '../dom/element.js';
import { listen, stopAll, type Stop } from '../dom/listen.js';
import { claimEscape } from './escape.js';
import { FOREIGN_DIALOG } from './libraries.js';
import { LAYER_CLASS, modalAround } from './modals.js';

/** A holder for overlays in the top layer, where no ancestor clips or covers them. */
export function createLayer(page: Document): HTMLElement {
  return Object.assign(page.createElement('div'), { className: LAYER_CLASS, popover: 'manual' });
}

/** Puts a layer on top of all else. */
export function bringToFront(layer: HTMLElement): void {
  if (!layer.isConnected || !layer.popover) return;
  layer.togglePopover?.(false);
  layer.togglePopover?.(true);
}

function describeStyle(element: Element) {
  const style = windowOf(element).getComputedStyle(element);
  return Array.from(style, (name) => style.getPropertyValue(name)).join();
}

/**
 * Adds an element that is out of the flow to another's. It goes last, unless that restyles the child
 * that was last, as Tailwind's `space-y` and `divide-y` would. Then it goes before that child.
 */
export function insert(element: Element, parent: ParentNode): void {
  element.remove();
  const last = parent.lastElementChild;
  const before = last && describeStyle(last);
  parent.append(element);
  if (last && describeStyle(last) !== before) last.before(element);
}

/** The body, or the shadow root that a node is in, at which styles stop. */
export function topOf(node: Node): HTMLElement | ShadowRoot {
  const root = node.getRootNode();
  const isShadow = root.nodeType === root.DOCUMENT_FRAGMENT_NODE && 'host' in root;
  return isShadow ? (root as ShadowRoot) : node.ownerDocument!.body;
}

/** Where an overlay goes. */
export interface OverlayPlace {
  parent: ParentNode;
  /** The slot by which the parent's children show in the dialog or popover. */
  slot?: string;
  /** Outside `host` the overlay would be covered or inert, and inside it clipped, but for a layer. */
  host?: Element;
  /** Whether the host is another library's, with a focus trap and keys of its own. */
  isForeign?: boolean;
}

export function placeFor(origin: Element, takesFocus: boolean): OverlayPlace {
  const [, ...ancestors] = ancestryOf(origin);
  const modal = takesFocus && modalAround(ancestors[0]);
  const isNative = (each: Element) => each.matches(`dialog, [popover], .${LAYER_CLASS}`);
  const host = ancestors.find(
    (each) => isNative(each) || each === modal || (takesFocus && each.matches(FOREIGN_DIALOG)),
  );
  if (!host) return { parent: topOf(origin) };
  // The host may be in another tree, where our styles are not.
  const content = [origin, ...ancestors.slice(0, ancestors.indexOf(host))]
    .filter((each) => each.getRootNode() === origin.getRootNode())
    .at(-1)!;
  const isForeign = !isNative(host);
  return { parent: content.parentNode!, slot: content.assignedSlot?.name, host, isForeign };
}

/** An element to render an overlay into, which is in the page only while that is open. */
export function createHolder(page: Document, { host }: OverlayPlace): HTMLElement {
  const holder = host ? createLayer(page) : page.createElement('div');
  holder.toggleAttribute(host ? 'data-overlays' : 'data-shadow-overlays');
  if (!host) holder.style.display = 'contents';
  return holder;
}

export function showHolder(holder: HTMLElement, { parent, slot }: OverlayPlace): void {
  if (holder.parentNode === parent) return;
  if (slot) holder.slot = slot;
  insert(holder, parent);
  bringToFront(holder);
}

/** Keeps another library's modal from acting on an open overlay's Escape, Tab and return of focus. */
export function guardFocus(overlay: Element, host: Element, opener: Element | null): Stop {
  const page = overlay.ownerDocument;
  // React Aria moves focus round a dialog of its own, and a trap outside would move it again.
  function keydown(event: KeyboardEvent) {
    const isTrapped = overlay.matches('[role=dialog]') || overlay.querySelector('[role=dialog]');
    if (event.key === 'Tab' && isTrapped) event.preventDefault();
  }
  return stopAll(claimEscape(page, overlay), listen(overlay, { keydown }), () => {
    // React Aria gives focus back a frame later, and by then the host has taken it for itself.
    if (page.activeElement?.contains(host)) (opener as HTMLElement)?.focus({ preventScroll: true });
  });
}
