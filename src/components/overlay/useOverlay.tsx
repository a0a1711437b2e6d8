import {
  useCallback,
  useRef,
  useState,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react';
import { containerFor, guestLayerFor, bringToFront } from '../../host/layers.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { isSameTheme, themeAt, watchTheme, type CarriedTheme } from '../../theme/carry.js';
import { portalProps, PortalProvider, useAppContainer } from '../../host/portal.js';
import { visit } from './visit.js';

export interface Overlay<E> {
  ref: Ref<E>;
  /** Props for the overlay's element. */
  theme: CarriedTheme | undefined;
  /** Props that tell the React Aria overlay where to render. */
  placing: object;
  /** Goes around the React Aria overlay. */
  portal(children: ReactNode): ReactElement;
}

/** Gives a React Aria overlay the theme of its origin, and a container that suits it. */
export function useOverlay<E extends Element>(
  originRef: RefObject<Element | null> | undefined,
  ref: ForwardedRef<E>,
  takesFocus = false,
): Overlay<E> {
  const getAppContainer = useAppContainer();
  const [container, setContainer] = useState<HTMLElement>();
  const [theme, setTheme] = useState<CarriedTheme>();

  const find = useCallback(() => {
    const origin = originRef?.current;
    if (!origin) return;
    const guest = takesFocus ? guestLayerFor(origin) : undefined;
    const found = guest?.layer ?? containerFor(origin);
    // The page's own body is React Aria's default, which saves every closed overlay a render.
    setContainer(found === document.body ? undefined : found);
  }, [originRef, takesFocus]);

  useLayoutEffect(() => {
    // An origin that is an ancestor gets its ref after this effect.
    if (originRef?.current) find();
    else queueMicrotask(find);
  }, [originRef, find]);

  const openRef = useRef<{ overlay: E; leave(): void }>(undefined);
  const onOpen = useCallback(
    (overlay: E | null) => {
      const open = openRef.current;
      // An inline ref beside this one has it cleared and set again with each render.
      if (open && overlay !== open.overlay) {
        queueMicrotask(() => {
          if (!open.overlay.isConnected) open.leave();
        });
      }
      const origin = originRef?.current;
      if (!overlay || !origin || overlay === open?.overlay) return;
      const carry = () => {
        const found = themeAt(origin);
        // React Aria sets `dir` by the locale alone.
        overlay.setAttribute('dir', found.dir);
        setTheme((known) => (isSameTheme(known, found) ? known : found));
      };
      const ends = [visit(origin, overlay), watchTheme(origin, carry)];
      openRef.current = { overlay, leave: () => ends.forEach((end) => end()) };
      // A custom element may have slotted the origin into a dialog since it mounted.
      find();
      bringToFront(overlay.closest<HTMLElement>('[data-overlays]'));
      carry();
    },
    [originRef, find],
  );

  return {
    // eslint-disable-next-line react-hooks/refs -- joining reads neither
    ref: joinRefs(ref, onOpen),
    theme,
    placing: portalProps(
      getAppContainer && typeof document !== 'undefined' ? getAppContainer() : container,
    ),
    portal: (children) => (
      <PortalProvider getContainer={getAppContainer ?? (container && (() => container))}>
        {children}
      </PortalProvider>
    ),
  };
}
