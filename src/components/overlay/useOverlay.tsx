import {
  useCallback,
  useState,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react';
import { useLayoutEffect } from '../../interactions/useLayoutEffect.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { themeAt, type CarriedTheme } from '../../theme/carry.js';
import { containerFor, PortalProvider, raise, useAppContainer } from './container.js';

export interface Overlay<E> {
  ref: Ref<E>;
  /** Props for the overlay's element. */
  theme: CarriedTheme | undefined;
  /** Goes around the React Aria overlay. */
  portal(children: ReactNode): ReactElement;
}

/** Gives a React Aria overlay the theme of its origin, and a container that suits it. */
export function useOverlay<E extends Element>(
  originRef: RefObject<Element | null> | undefined,
  ref: ForwardedRef<E>,
): Overlay<E> {
  const getAppContainer = useAppContainer();
  const [container, setContainer] = useState<HTMLElement>();
  const [theme, setTheme] = useState<CarriedTheme>();

  const find = useCallback(() => {
    const found = originRef?.current && containerFor(originRef.current);
    // The page's own body is React Aria's default, which saves every closed overlay a render.
    if (found) setContainer(found === document.body ? undefined : found);
  }, [originRef]);

  useLayoutEffect(() => {
    // An origin that is an ancestor gets its ref after this effect.
    if (originRef?.current) find();
    else queueMicrotask(find);
  }, [originRef, find]);

  const onOpen = useCallback(
    (overlay: E | null) => {
      if (!overlay || !originRef?.current) return;
      // A custom element may have slotted the origin into a dialog since it mounted.
      find();
      const found = themeAt(originRef.current);
      raise(overlay.closest<HTMLElement>('[data-overlays]'));
      // React Aria sets `dir` by the locale alone.
      overlay.setAttribute('dir', found.dir);
      setTheme((known) => (JSON.stringify(known) === JSON.stringify(found) ? known : found));
    },
    [originRef, find],
  );

  return {
    // eslint-disable-next-line react-hooks/refs -- joining reads neither
    ref: joinRefs(ref, onOpen),
    theme,
    portal: (children) => (
      <PortalProvider getContainer={getAppContainer ?? (container && (() => container))}>
        {children}
      </PortalProvider>
    ),
  };
}
