'use client';

import { createContext, useContext, useMemo, type Context, type ReactNode } from 'react';
import { themeClasses, type ThemeProps } from './props.js';

export const ThemeContext: Context<ThemeProps> = createContext({});

export interface ThemeProviderProps extends ThemeProps {
  children?: ReactNode;
}

/** The given theme props, completed by the nearest `ThemeProvider`. */
export function useTheme(props: ThemeProps): ThemeProps {
  const outer = useContext(ThemeContext);
  const size = props.size ?? outer.size;
  const color = props.color ?? outer.color;
  const variant = props.variant ?? outer.variant;
  return useMemo(() => ({ size, color, variant }), [size, color, variant]);
}

/** A part's stable class with the classes of its theme. An invalid control is always red. */
export function useThemeClass(stable: string, props: ThemeProps, isInvalid = false): string {
  const outer = useContext(ThemeContext);
  const { size = outer.size, color = outer.color, variant = outer.variant } = props;
  return `${stable} ${themeClasses({ size, color: isInvalid ? 'red' : color, variant })}`;
}

/** Sets the default `size`, `color` and `variant` of every component below it. */
export function ThemeProvider(props: ThemeProviderProps): ReactNode {
  return <ThemeContext.Provider value={useTheme(props)}>{props.children}</ThemeContext.Provider>;
}
