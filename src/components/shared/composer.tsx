import type { ReactNode } from 'react';
import { resolve } from '../../slots/mergeProps.js';
import { within, type Publish } from '../../slots/usePublish.js';
import type { ThemeProps } from '../../theme/props.js';
import { ThemeProvider } from '../../theme/ThemeProvider.js';

interface Composable<V> extends ThemeProps {
  children?: ReactNode | ((renderProps: V & { defaultChildren: ReactNode }) => ReactNode);
}

/**
 * What goes inside a React Aria component: the user's children or else the default ones, with the
 * component's theme and with what it publishes to them.
 */
export function composer<V>(
  { children, size, color, variant }: Composable<V>,
  publishers: readonly Publish[],
): (values: V, defaultChildren: ReactNode) => ReactNode {
  return function compose(values, defaultChildren) {
    return (
      <ThemeProvider size={size} color={color} variant={variant}>
        {within(publishers, resolve(children, { ...values, defaultChildren }) ?? defaultChildren)}
      </ThemeProvider>
    );
  };
}
