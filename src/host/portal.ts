import { useUNSAFE_PortalContext } from 'react-aria/PortalProvider';

export { UNSAFE_PortalProvider as PortalProvider } from 'react-aria/PortalProvider';

/** Where the app has told React Aria to put overlays, if it has. */
export function useAppContainer(): (() => HTMLElement | null) | null | undefined {
  return useUNSAFE_PortalContext().getContainer;
}

/** React Aria Components may have another copy of `react-aria`, which no provider of ours reaches. */
export function portalProps(container: Element | null | undefined): object {
  return { UNSTABLE_portalContainer: container ?? undefined };
}
