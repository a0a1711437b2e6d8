import { useState, type RefObject } from 'react';
import { rootsOf, windowOf } from '../../interactions/geometry.js';
import { useLayoutEffect } from '../../interactions/useLayoutEffect.js';
import { themeAt } from '../../theme/carry.js';
import { containerFor, createLayer, raise, useAppContainer } from '../overlay/container.js';

/** Two regions would raise themselves over each other without end. */
const RIVAL = '[popover]:not(.detent-layer)';

/** Everything outside the dialog or fullscreen element on top is inert. That one holds the focus. */
function topModal(roots: Document[]) {
  const modals = roots
    .flatMap((root) => [root.fullscreenElement, ...root.querySelectorAll('dialog[open]')])
    .filter((element) => element != null)
    // Those left out here show no children.
    .filter((element) => element.matches(':modal:not(video, canvas, img, iframe, svg, :root)'));
  return modals.filter((modal) => modal.matches(':focus-within')).at(-1) ?? modals.at(-1);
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
    const roots = rootsOf(origin);
    const observer = new (windowOf(origin).MutationObserver)(settle);
    function settle() {
      const modal = topModal(roots);
      const own = container ?? getAppContainer?.() ?? origin;
      const parent = modal ?? (own.closest('[inert]') ? containerFor(origin) : own);
      if (host!.parentNode === parent) return;
      parent.append(host!);
      dress(host!, origin);
      raise(host!);
      // A dialog may be removed without being closed.
      for (const root of roots) {
        observer.observe(root, {
          subtree: true,
          attributeFilter: ['open', 'inert'],
          childList: !!modal,
        });
      }
    }
    settle();

    // The top layer is in order of arrival, so the host comes again after whatever else does.
    const listeners = new (windowOf(origin).AbortController)();
    const onArrival = ({ type, target }: Event) => {
      const element = target as Element;
      if (type === 'toggle' && (host.contains(element) || !element.matches(RIVAL))) return;
      settle();
      raise(host);
    };
    for (const root of roots) {
      for (const type of ['toggle', 'fullscreenchange']) {
        root.addEventListener(type, onArrival, { capture: true, signal: listeners.signal });
      }
    }

    return () => {
      listeners.abort();
      observer.disconnect();
      host.remove();
    };
  }, [host, originRef, container, getAppContainer]);

  useLayoutEffect(() => host && dress(host, originRef.current!), [host, originRef, shown]);
  return host;
}
