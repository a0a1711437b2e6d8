import { useState, type ReactNode } from 'react';
import { useIsSSR } from 'react-aria/SSRProvider';
import { isInTemplate } from './libraries.js';

/**
 * For a component that shows elsewhere: the node that it is written in, and a probe to render. The
 * probe finds that node and is gone before the paint, as one more child can change a layout.
 */
export function useOrigin(): [origin: ParentNode | undefined, probe: ReactNode] {
  const [origin, setOrigin] = useState<ParentNode>();
  const isOnServer = useIsSSR();
  const read = (probe: HTMLTemplateElement | null) => {
    if (probe?.parentNode && !isInTemplate(probe)) setOrigin(probe.parentNode);
  };
  return [origin, !origin && !isOnServer && <template ref={read} />];
}
