import type { ReactNode } from 'react';
import { resolve } from '../../slots/mergeProps.js';
import { provide, withProviders, type Publish } from '../../slots/usePublish.js';
import type { Look } from '../../theme/look.js';
import { ThemeContext } from '../../theme/useLook.js';

interface Composable<V> {
  children?: ReactNode | ((renderProps: V & { defaultChildren: ReactNode }) => ReactNode);
}

/**
 * What goes inside a React Aria component: the user's children or else the default ones, with the
 * component's theme and with what it publishes to them.
 */
export function composer<V>(
  { children }: Composable<V>,
  look: Look,
  publishers: readonly Publish[],
): (values: V, defaultChildren: ReactNode) => ReactNode {
  return (values, defaultChildren) =>
    withProviders(
      [provide(ThemeContext, look.inner), ...publishers],
      resolve(children, { ...values, defaultChildren }) ?? defaultChildren,
    );
}
