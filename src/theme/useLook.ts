'use client';

import { createContext, useContext, type Context } from 'react';
import { sharedMemo } from '../hooks/sharedMemo.js';
import type { Classes, Family } from './Family.js';
import {
  addClasses,
  recipeClassesOf,
  lookOf,
  mergeClasses,
  partClasses,
  type Look,
  type LookOptions,
  type Theme,
} from './look.js';
import type { ThemeProps } from './props.js';

export const ThemeContext: Context<Theme> = createContext({});

const useSharedLook = /* @__PURE__ */ sharedMemo<Look>();

/** The class and the style of a component that has a size, a colour and a variant. */
export function useLook(
  family: Family,
  { size, color, variant, shape, slot, classNames }: ThemeProps & Omit<LookOptions, 'isInvalid'>,
  isInvalid = false,
): Look {
  const outer = useContext(ThemeContext);
  return useSharedLook(
    () => lookOf(family, { size, color, variant }, outer, { isInvalid, shape, slot, classNames }),
    [
      family,
      size,
      color,
      variant,
      shape,
      outer,
      isInvalid,
      slot,
      classNames && JSON.stringify(classNames),
    ],
  );
}

/** A part's stable class, with whatever the recipe of its component adds. */
export function useClass(stable: string, slot?: string | null): string {
  const theme = useContext(ThemeContext);
  return mergeClasses(theme, addClasses(stable, partClasses(theme, stable, slot)));
}

/** The same for a part that is used inside many components and alone, so has a recipe of its own. */
export function useOwnClass<C extends Classes>(
  family: Family<C>,
  part: keyof C & string,
  slot?: string | null,
): string {
  const theme = useContext(ThemeContext);
  const stable = family.classes[part]!;
  if (!theme.recipes && !theme.parts) return stable;
  const { size, color, variant } = theme;
  const own = recipeClassesOf(family, theme, { size, color, variant }).get(part);
  return addClasses(addClasses(stable, own), partClasses(theme, stable, slot));
}
