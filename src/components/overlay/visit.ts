import { guestLayerFor, bringToFront } from '../../host/layers.js';
import { claimEscape } from '../../host/libraries.js';

/** Settles an overlay that has opened among other libraries' dialogs. Call the result once it has gone. */
export function visit(origin: Element, overlay: Element): () => void {
  const page = origin.ownerDocument;
  const release = claimEscape(page, (target) => overlay.contains(target));
  const { dialog, layer } = guestLayerFor(origin) ?? {};
  if (!dialog || !layer?.contains(overlay)) return release;

  if (!layer.isConnected) bringToFront(dialog.appendChild(layer));
  const opener = page.activeElement as HTMLElement | null;
  // React Aria moves focus round a dialog of its own, and a trap outside would move it again.
  overlay.addEventListener('keydown', (event) => {
    const isTrapped = overlay.matches('[role=dialog]') || overlay.querySelector('[role=dialog]');
    if ((event as KeyboardEvent).key === 'Tab' && isTrapped) event.preventDefault();
  });

  return () => {
    release();
    if (!layer.hasChildNodes()) layer.remove();
    // React Aria gives focus back a frame later, and by then the dialog has taken it for itself.
    if (page.activeElement?.contains(dialog)) opener?.focus({ preventScroll: true });
  };
}
