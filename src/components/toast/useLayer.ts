import { useMemo } from 'react';
import { windowOf } from '../../dom/element.js';
import { stopAll } from '../../dom/listen.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { elementOf, keepOnTop } from '../../host/keepOnTop.js';
import { bringToFront, createLayer, insert, topOf } from '../../host/layers.js';
import { HIDDEN, isDisplayed } from '../../host/modals.js';
import { useAppContainer } from '../../host/portal.js';
import { copyTheme, watchTheme } from '../../theme/carry.js';
import { MOVED } from './Message.js';

function tellOfMove(layer: HTMLElement) {
  for (const message of layer.querySelectorAll('.detent-toast-message')) {
    message.dispatchEvent(new (windowOf(layer).Event)(MOVED));
  }
}

/** The element to render a region into. */
export function useLayer(origin: ParentNode | undefined): HTMLElement | undefined {
  return useMemo(() => {
    const layer = origin && createLayer(origin.ownerDocument!);
    layer?.classList.add('detent-toast-origin');
    return layer;
  }, [origin]);
}

/**
 * With no toasts, a region's layer waits at the top of the page and does nothing. It must be there,
 * as a live region speaks only of later changes. With toasts, it stays on top, in its origin's theme.
 */
export function usePlacement(
  layer: HTMLElement | undefined,
  origin: ParentNode | undefined,
  container: Element | null | undefined,
  hasToasts: boolean,
): void {
  const getAppContainer = useAppContainer();
  const getHome = useEvent((): ParentNode => {
    const chosen = container?.nodeType ? container : getAppContainer?.();
    const home = chosen && !(hasToasts && chosen.closest(HIDDEN)) ? chosen : topOf(origin!);
    return hasToasts && !isDisplayed(elementOf(home)) ? origin!.ownerDocument!.body : home;
  });

  useLayoutEffect(() => {
    if (!layer || hasToasts || layer.parentNode === getHome()) return;
    insert(layer, getHome());
    bringToFront(layer);
  }, [layer, hasToasts, getHome, container, getAppContainer]);

  useLayoutEffect(() => {
    if (!layer || !origin || !hasToasts) return;
    const carry = () => copyTheme(elementOf(origin), layer);
    carry();
    return stopAll(
      keepOnTop(layer, getHome, () => tellOfMove(layer)),
      watchTheme(elementOf(origin), carry),
    );
  }, [layer, origin, hasToasts, getHome, container]);

  useLayoutEffect(() => () => layer?.remove(), [layer]);
}
