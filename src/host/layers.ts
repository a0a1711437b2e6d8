import { outerOf } from '../dom/element.js';
import { FOREIGN_DIALOG } from './libraries.js';

const LAYER = 'detent-layer';

/** A holder for overlays in the top layer, where no ancestor clips or covers them. */
export function createLayer(page: Document): HTMLElement {
  return Object.assign(page.createElement('div'), { className: LAYER, popover: 'manual' });
}

/** Puts a layer on top of all else. */
export function bringToFront(layer: HTMLElement | null): void {
  if (!layer?.isConnected) return;
  layer.togglePopover?.(false);
  layer.togglePopover?.(true);
}

/** If `origin` is in a native dialog or popover, the outermost element of its own tree in there. */
function topLayerContent(origin: Element) {
  let content = origin;
  for (let outer = outerOf(origin); outer; outer = outerOf(outer)) {
    if (outer.matches('dialog, [popover]')) return content;
    if (outer.getRootNode() === origin.getRootNode()) content = outer;
  }
}

/** The child that is marked with an attribute, which is made on first use. */
function childOf(parent: ParentNode, attribute: string, slot: string, create: () => HTMLElement) {
  const children = [...parent.children] as HTMLElement[];
  const child =
    children.find((each) => each.hasAttribute(attribute) && each.slot === slot) ??
    parent.appendChild(create());
  child.toggleAttribute(attribute, true);
  if (slot) child.slot = slot;
  return child;
}

const guestLayers = new WeakMap<Element, HTMLElement>();

/**
 * If `origin` is in another library's dialog, which lets no focus out, that and a layer for it. The
 * layer is left out of the page until it is needed, as one more child can change a dialog's layout.
 */
export function guestLayerFor(
  origin: Element,
): { dialog: Element; layer: HTMLElement } | undefined {
  const dialog = origin.closest(`${FOREIGN_DIALOG}, .${LAYER}, dialog`);
  if (!dialog?.matches(FOREIGN_DIALOG)) return;
  if (!guestLayers.has(dialog)) guestLayers.set(dialog, createLayer(origin.ownerDocument));
  return { dialog, layer: guestLayers.get(dialog)! };
}

/** The place for an overlay from `origin`. Styles stop at a shadow root, and at a frame. */
export function containerFor(origin: Element): HTMLElement {
  const page = origin.ownerDocument;
  // From a toast, anywhere else would be beneath it.
  const layer = origin.closest<HTMLElement>(`.${LAYER}`);
  if (layer) return layer;

  // Outside a dialog an overlay is covered or inert, and inside it is clipped.
  const content = topLayerContent(origin);
  if (content) {
    return childOf(content.parentNode!, 'data-overlays', content.assignedSlot?.name ?? '', () =>
      createLayer(page),
    );
  }

  const root = origin.getRootNode() as ShadowRoot;
  if (root.nodeType !== root.DOCUMENT_FRAGMENT_NODE || !root.host) return page.body;
  // React Aria's tooltip throws if its container is not an element.
  const own = childOf(root, 'data-shadow-overlays', '', () => page.createElement('div'));
  own.style.display = 'contents';
  return own;
}
