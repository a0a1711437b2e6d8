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
import { stopAll } from '../../dom/listen.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import {
  createHolder,
  placeFor,
  guardFocus,
  showHolder,
  type OverlayPlace,
} from '../../host/layers.js';
import { portalProps, PortalProvider, useAppContainer } from '../../host/portal.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { isSameTheme, themeAt, watchTheme, type CarriedTheme } from '../../theme/carry.js';

export interface Overlay<E> {
  ref: Ref<E>;
  /** Props for the overlay's element. */
  theme: CarriedTheme | undefined;
  /** Props that tell the React Aria overlay where to render. */
  placing: object;
  /** Whether it is in another library's dialog or menu. */
  isInForeignHost: boolean;
  /** Goes first in the overlay, so that this is in the page before any content takes the focus. */
  opening: ReactNode;
  /** Goes around the React Aria overlay. */
  portal(children: ReactNode): ReactElement;
}

type Place = OverlayPlace & { holder?: HTMLElement };

function Opening({ onOpen, holder }: { onOpen(): void; holder: Element | undefined }) {
  useLayoutEffect(onOpen, [onOpen]);
  useLayoutEffect(() => {
    // StrictMode and Suspense run this clean-up too, and leave the overlay where it is.
    return () => queueMicrotask(() => holder?.hasChildNodes() || holder?.remove());
  }, [holder]);
  return null;
}

/** Gives a React Aria overlay the theme of its origin, and a container that suits it. */
export function useOverlay<E extends Element>(
  originRef: RefObject<Element | null> | undefined,
  ref: ForwardedRef<E>,
  { takesFocus = false, isOpen = false }: { takesFocus?: boolean; isOpen?: boolean } = {},
): Overlay<E> {
  const getAppContainer = useAppContainer();
  const [overlay, setOverlay] = useState<E | null>(null);
  const [place, setPlace] = useState<Place>();
  const placeRef = useRef<Place>(undefined);
  const [theme, setTheme] = useState<CarriedTheme>();
  const openerRef = useRef<Element | null>(null);

  const findPlace = useCallback(() => {
    const origin = originRef?.current;
    if (!origin) return;
    const page = origin.ownerDocument;
    const found = placeFor(origin, takesFocus);
    // The page's own body is React Aria's default, which saves every closed overlay a render.
    if (found.parent === document.body && !found.host) return setPlace(undefined);
    // A second holder for the same place would remount the content.
    if (placeRef.current?.parent !== found.parent || placeRef.current.host !== found.host) {
      const holder = found.parent === page.body ? undefined : createHolder(page, found);
      placeRef.current = { ...found, holder };
    }
    setPlace(placeRef.current);
  }, [originRef, takesFocus]);

  useLayoutEffect(() => {
    // An origin that is an ancestor gets its ref after this effect.
    if (originRef?.current) findPlace();
    else queueMicrotask(findPlace);
  }, [originRef, findPlace]);

  // What is around the origin may have become modal since, and a late move would remount the content.
  const [wasOpen, setWasOpen] = useState(isOpen);
  if (isOpen !== wasOpen) {
    setWasOpen(isOpen);
    // eslint-disable-next-line react-hooks/refs -- `onOpen` checks the place again
    if (isOpen) findPlace();
  }

  const holder = getAppContainer ? undefined : place?.holder;
  const onOpen = useCallback(() => {
    openerRef.current ??= originRef?.current?.ownerDocument.activeElement ?? null;
    if (holder) showHolder(holder, place!);
    // A custom element may have slotted the origin into a dialog since it mounted.
    findPlace();
  }, [originRef, holder, place, findPlace]);

  useLayoutEffect(() => {
    if (!overlay) openerRef.current = null;
  }, [overlay]);

  useLayoutEffect(() => {
    const origin = originRef?.current;
    if (!overlay?.isConnected || !origin) return;
    const carry = () => {
      const found = themeAt(origin);
      // React Aria sets `dir` by the locale alone.
      overlay.setAttribute('dir', found.dir);
      setTheme((known) => (isSameTheme(known, found) ? known : found));
    };
    carry();
    return stopAll(
      watchTheme(origin, carry),
      place?.isForeign ? guardFocus(overlay, place.host!, openerRef.current) : undefined,
    );
  }, [originRef, overlay, place]);

  const container = holder ?? (place?.parent as HTMLElement | undefined);
  return {
    ref: joinRefs<E>(ref, setOverlay),
    theme,
    placing: portalProps(
      getAppContainer && typeof document !== 'undefined' ? getAppContainer() : container,
    ),
    isInForeignHost: !!place?.isForeign,
    opening: <Opening onOpen={onOpen} holder={holder} />,
    portal: (children) => (
      <PortalProvider getContainer={getAppContainer ?? (container && (() => container))}>
        {children}
      </PortalProvider>
    ),
  };
}
