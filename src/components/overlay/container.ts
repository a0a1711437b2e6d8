import { useUNSAFE_PortalContext } from 'react-aria/PortalProvider';

export { UNSAFE_PortalProvider as PortalProvider } from 'react-aria/PortalProvider';

/** Where the app has told React Aria to put overlays, if it has. */
export function useAppContainer(): (() => HTMLElement | null) | null | undefined {
  return useUNSAFE_PortalContext().getContainer;
}

const LAYER = 'detent-layer';

/** A clear sheet over the page, in the top layer, where no ancestor clips or covers it. */
export function createLayer(page: Document): HTMLElement {
  return Object.assign(page.createElement('div'), { className: LAYER, popover: 'manual' });
}

/** Puts a layer on top of all else. */
export function raise(layer: HTMLElement | null): void {
  if (!layer?.isConnected) return;
  layer.togglePopover?.(false);
  layer.togglePopover?.(true);
}

/** The place for an overlay from `origin`, unless the body will do. Styles stop at a shadow root. */
export function containerFor(origin: Element): HTMLElement | undefined {
  // From a toast, anywhere else would be beneath it.
  const layer = origin.closest<HTMLElement>(`.${LAYER}`);
  if (layer) return layer;
  const dialog = origin.closest('dialog');
  // Outside a modal dialog an overlay is inert, and inside it is clipped.
  if (dialog) {
    const own =
      dialog.querySelector<HTMLElement>(':scope > [data-overlays]') ??
      dialog.appendChild(createLayer(dialog.ownerDocument));
    own.toggleAttribute('data-overlays', true);
    return own;
  }
  const root = origin.getRootNode() as ShadowRoot;
  if (root.nodeType !== root.DOCUMENT_FRAGMENT_NODE || !root.host) return;
  // React Aria's tooltip throws if its container is not an element.
  const own =
    root.querySelector<HTMLElement>('[data-shadow-overlays]') ??
    root.appendChild(origin.ownerDocument.createElement('div'));
  own.toggleAttribute('data-shadow-overlays', true);
  own.style.display = 'contents';
  return own;
}
