import type { Context, ReactNode } from 'react';
import { resolve } from '../../slots/mergeProps.js';
import { useOverrides } from '../../slots/useOverrides.js';
import type { ThemeProps } from '../../theme/props.js';
import { ThemeProvider } from '../../theme/ThemeProvider.js';

interface Composable<V> extends ThemeProps {
  children?: ReactNode | ((renderProps: V & { defaultChildren: ReactNode }) => ReactNode);
}

/**
 * What goes inside a React Aria component: the user's children or else the default ones, with the
 * component's theme, and with the overrides for the `contexts` that React Aria replaces.
 */
export function useAnatomy<V, T extends readonly unknown[]>(
  { children, size, color, variant }: Composable<V>,
  contexts: readonly [...{ [Index in keyof T]: Context<T[Index]> }],
  defaults?: readonly object[],
): (values: V, defaultChildren: ReactNode) => ReactNode {
  const restore = useOverrides(contexts, defaults);
  return (values, defaultChildren) => (
    <ThemeProvider size={size} color={color} variant={variant}>
      {restore(resolve(children, { ...values, defaultChildren }) ?? defaultChildren)}
    </ThemeProvider>
  );
}
