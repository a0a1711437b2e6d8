'use client';

import { useContext, useMemo, type ReactNode } from 'react';
import { useSameList } from '../hooks/useSameList.js';
import type { Recipes, Theme } from './look.js';
import type { DialShape, SliderShape, ThemeProps } from './props.js';
import { ThemeContext } from './useLook.js';

export interface ThemeProviderProps extends ThemeProps {
  /** The default shape of the components that have it. The others keep theirs. */
  shape?: SliderShape | DialShape;
  /** Your own recipes, by family. One given here replaces an outer provider's for that family. */
  recipes?: Recipes;
  /** Your class merger, such as `twMerge`. It gets each part's classes, weakest first. */
  mergeClasses?: (classes: string) => string;
  children?: ReactNode;
}

/** Sets the default `size`, `color`, `variant` and `shape`, and the recipes, of every component below it. */
export function ThemeProvider(props: ThemeProviderProps): ReactNode {
  const { size, color, variant, shape, recipes, mergeClasses, children } = props;
  const outer = useContext(ThemeContext);
  // `recipes` is usually written inline, and a new theme renders every component below again.
  const given = Object.entries(recipes ?? {}).filter(([, recipe]) => recipe);
  const names = useSameList(given.map(([name]) => name));
  const values = useSameList(given.map(([, recipe]) => recipe));
  const theme = useMemo<Theme>(
    () => ({
      size: size ?? outer.size,
      color: color ?? outer.color,
      variant: variant ?? outer.variant,
      shapes: shape ? [shape, ...(outer.shapes ?? [])] : outer.shapes,
      recipes: names.reduce<Recipes | undefined>(
        (all, name, index) => ({ ...all, [name]: values[index] }),
        outer.recipes,
      ),
      mergeClasses: mergeClasses ?? outer.mergeClasses,
      parts: outer.parts,
    }),
    [size, color, variant, shape, names, values, mergeClasses, outer],
  );
  return <ThemeContext.Provider value={theme}>{children}</ThemeContext.Provider>;
}
