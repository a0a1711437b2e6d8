import { useState, type RefObject } from 'react';
import { windowOf } from '../../interactions/geometry.js';
import { useLayoutEffect } from '../../interactions/useLayoutEffect.js';
import { themeAt } from '../../theme/carry.js';
import { containerFor, createLayer, raise, useAppContainer } from '../overlay/container.js';

/** Everything outside the modal dialog on top is inert. That one holds the focus. */
function topModal(origin: Element) {
  const roots = new Set([origin.ownerDocument, origin.getRootNode() as Document]);
  const modals = [...roots]
    .flatMap((root) => [...root.querySelectorAll('dialog[open]')])
    .filter((dialog) => dialog.matches(':modal'));
  return modals.filter((dialog) => dialog.matches(':focus-within')).at(-1) ?? modals.at(-1);
}

function dress(host: HTMLElement, origin: Element) {
  host.removeAttribute('style');
  host.removeAttribute('dir');
  if (host.parentNode === origin) return;
  const { style, dir } = themeAt(origin);
  host.dir = dir;
  for (const [name, value] of Object.entries(style)) {
    host.style.setProperty(name.replace(/[A-Z]/, '-$&').toLowerCase(), value);
  }
}

/**
 * An element in the browser's top layer to render a region into. It lives at the region's origin,
 * where it inherits the theme, and moves out of the way of any modal, with nothing remounted.
 */
export function useHost(
  originRef: RefObject<Element | null>,
  container: Element | null | undefined,
  shown: unknown,
): HTMLElement | undefined {
  const [host, setHost] = useState<HTMLElement>();
  const getAppContainer = useAppContainer();
  useLayoutEffect(() => setHost(createLayer(originRef.current!.ownerDocument)), [originRef]);

  useLayoutEffect(() => {
    const origin = originRef.current!;
    if (!host) return;
    const observer = new (windowOf(origin).MutationObserver)(settle);
    function settle() {
      const modal = topModal(origin);
      const own = container ?? getAppContainer?.() ?? origin;
      const parent =
        modal ??
        (own.closest('[inert]') ? (containerFor(origin) ?? origin.ownerDocument.body) : own);
      if (host!.parentNode === parent) return;
      parent.append(host!);
      dress(host!, origin);
      raise(host!);
      // A dialog may be removed without being closed.
      for (const root of [origin.ownerDocument, origin.getRootNode()]) {
        observer.observe(root, {
          subtree: true,
          attributeFilter: ['open', 'inert'],
          childList: !!modal,
        });
      }
    }
    settle();
    return () => {
      observer.disconnect();
      host.remove();
    };
  }, [host, originRef, container, getAppContainer]);

  useLayoutEffect(() => host && dress(host, originRef.current!), [host, originRef, shown]);
  return host;
}
