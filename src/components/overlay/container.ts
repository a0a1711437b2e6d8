import { useUNSAFE_PortalContext } from 'react-aria/PortalProvider';

export { UNSAFE_PortalProvider as PortalProvider } from 'react-aria/PortalProvider';

/** Where the app has told React Aria to put overlays, if it has. */
export function useAppContainer(): (() => HTMLElement | null) | null | undefined {
  return useUNSAFE_PortalContext().getContainer;
}

const LAYER = 'detent-layer';

/** Outside a modal dialog an overlay is inert, and inside it is clipped, but for a layer like this. */
export function layerIn(dialog: HTMLElement): HTMLElement {
  return (
    dialog.querySelector<HTMLElement>(`:scope > .${LAYER}`) ??
    dialog.appendChild(
      Object.assign(dialog.ownerDocument.createElement('div'), {
        className: LAYER,
        popover: 'manual',
      }),
    )
  );
}

/** Puts the layer that an overlay is in, if any, on top of its dialog. */
export function raise(overlay: Element): void {
  const layer = overlay.closest<HTMLElement>(`.${LAYER}`);
  layer?.togglePopover(false);
  layer?.togglePopover(true);
}

/** The place for an overlay from `origin`, unless the body will do. Styles stop at a shadow root. */
export function containerFor(origin: Element): HTMLElement | undefined {
  const dialog = origin.closest('dialog');
  if (dialog) return layerIn(dialog);
  const root = origin.getRootNode();
  return 'host' in root && root.nodeType !== root.ELEMENT_NODE ? (root as never) : undefined;
}
