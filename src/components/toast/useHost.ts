import { useState, type RefObject } from 'react';
import { rootsOf, windowOf } from '../../dom/element.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { themeAt, watchTheme } from '../../theme/carry.js';
import { containerFor, createLayer, bringToFront } from '../../host/layers.js';
import { useAppContainer } from '../../host/portal.js';
import { MOVED } from './Message.js';
import { isInTemplate, modalFor, reachableParent } from './parents.js';

/** Two regions would raise themselves over each other without end. */
const RIVAL = '[popover]:not(.detent-layer)';

/** The attributes that change as a dialog opens or closes. */
const SIGNS = ['open', 'inert', 'aria-hidden', 'hidden', 'data-state', 'data-closed'];

function dress(host: HTMLElement, origin: Element) {
  host.removeAttribute('style');
  host.removeAttribute('dir');
  if (host.parentNode === origin) return;
  const { style, dir } = themeAt(origin);
  host.dir = dir;
  for (const [name, value] of Object.entries(style)) {
    // A variable keeps its capitals.
    const property = name.startsWith('--') ? name : name.replace(/[A-Z]/, '-$&').toLowerCase();
    host.style.setProperty(property, value);
  }
}

function move(host: HTMLElement, parent: Element, origin: Element) {
  parent.append(host);
  dress(host, origin);
  bringToFront(host);
  for (const message of host.querySelectorAll('.detent-toast-message')) {
    message.dispatchEvent(new (windowOf(origin).Event)(MOVED));
  }
}

/** The element to render a region into. */
export function useLayer(originRef: RefObject<Element | null>): HTMLElement | undefined {
  const [host, setHost] = useState<HTMLElement>();
  useLayoutEffect(() => {
    if (isInTemplate(originRef.current!)) return;
    const page = originRef.current!.ownerDocument;
    // This runs again when Suspense shows the region again.
    setHost((known) => known ?? createLayer(page));
  }, [originRef]);
  return host;
}

/**
 * Keeps a region's layer on top. It lives at the region's origin, where it inherits the theme, and
 * moves into any modal, with nothing remounted. Another library's it enters only with toasts to show.
 */
export function useHost(
  host: HTMLElement | undefined,
  originRef: RefObject<Element | null>,
  container: Element | null | undefined,
  shown: readonly unknown[],
): void {
  const getAppContainer = useAppContainer();
  const hasToasts = shown.length > 0;

  const settle = useEvent(() => {
    const origin = originRef.current;
    if (!host || !origin) return;
    // With no top layer, only a place at the top of the page is safe from ancestors.
    const home = 'togglePopover' in host ? origin : containerFor(origin);
    const own = (container?.nodeType ? container : getAppContainer?.()) ?? home;
    const parent = modalFor(origin, hasToasts) ?? reachableParent(own, origin, hasToasts);
    // A modal with no role, such as a menu of MUI's, hides every child of the body.
    if (host.hasAttribute('aria-hidden')) host.removeAttribute('aria-hidden');
    if (host.parentNode !== parent) move(host, parent, origin);
  });

  useLayoutEffect(() => {
    if (!host) return;
    settle();
    dress(host, originRef.current!);
  }, [host, originRef, settle, container, getAppContainer, shown]);

  useLayoutEffect(() => {
    if (!host) return;
    const view = windowOf(host);
    const roots = rootsOf(originRef.current!);
    const listeners = new view.AbortController();
    const options = { capture: true, signal: listeners.signal };
    const mutations = new view.MutationObserver(() => {
      settle();
      watch();
    });
    function watch() {
      // A dialog may be removed without being closed.
      const childList = hasToasts || !!host!.closest('dialog') || !!roots[0]!.fullscreenElement;
      const attributeFilter = hasToasts ? SIGNS : ['open', 'inert'];
      for (const root of roots)
        mutations.observe(root, { subtree: true, attributeFilter, childList });
    }
    watch();
    // A dialog that stays mounted may close by a style alone, which takes the layer's size away.
    const sizes = view.ResizeObserver && new view.ResizeObserver(() => view.setTimeout(settle));
    if (hasToasts) sizes?.observe(host);

    // The top layer is in order of arrival, so the host comes again after whatever else does.
    const onArrival = ({ type, target }: Event) => {
      const element = target as Element;
      if (type === 'toggle' && (host.contains(element) || !element.matches(RIVAL))) return;
      settle();
      watch();
      bringToFront(host);
    };
    for (const root of roots) {
      root.addEventListener('toggle', onArrival, options);
      root.addEventListener('fullscreenchange', onArrival, options);
      if (hasToasts) root.addEventListener('focusin', settle, options);
    }

    return () => {
      listeners.abort();
      mutations.disconnect();
      sizes?.disconnect();
    };
  }, [host, originRef, settle, hasToasts]);

  useLayoutEffect(() => {
    const origin = originRef.current!;
    if (host && hasToasts) return watchTheme(origin, () => dress(host, origin));
  }, [host, originRef, hasToasts]);

  useLayoutEffect(() => () => host?.remove(), [host]);
}
