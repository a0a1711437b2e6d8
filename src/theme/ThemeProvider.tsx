'use client';

import { useContext, useMemo, type ReactNode } from 'react';
import type { Recipes, Theme } from './look.js';
import type { ThemeProps } from './props.js';
import { ThemeContext } from './useLook.js';

export interface ThemeProviderProps extends ThemeProps {
  /** Your own recipes, by family. One given here replaces an outer provider's for that family. */
  recipes?: Recipes;
  children?: ReactNode;
}

/** Sets the default `size`, `color` and `variant`, and the recipes, of every component below it. */
export function ThemeProvider(props: ThemeProviderProps): ReactNode {
  const { size, color, variant, recipes, children } = props;
  const outer = useContext(ThemeContext);
  const theme = useMemo<Theme>(
    () => ({
      size: size ?? outer.size,
      color: color ?? outer.color,
      variant: variant ?? outer.variant,
      recipes: recipes ? { ...outer.recipes, ...recipes } : outer.recipes,
      parts: outer.parts,
    }),
    [size, color, variant, recipes, outer],
  );
  return <ThemeContext.Provider value={theme}>{children}</ThemeContext.Provider>;
}
