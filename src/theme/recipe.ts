import { clsx, type ClassValue } from 'clsx';
import { tv, type TVReturnType } from 'tailwind-variants/lite';
import { classesOf, type Family, type SlotsOf } from './Family.js';
import { COLORS } from './names.js';
import {
  DEFAULT_THEME,
  themeClasses,
  type BuiltInColor,
  type BuiltInSize,
  type BuiltInVariant,
  type ThemeProps,
} from './props.js';

type Variants<T> = {
  size: Record<BuiltInSize, T>;
  variant: Record<BuiltInVariant, T>;
  color: Record<BuiltInColor, T>;
};

/** A recipe with a slot for each part of a family. */
export type SlotRecipe<F> = TVReturnType<
  Variants<{ root: string }>,
  Record<SlotsOf<F> & string, string>,
  undefined,
  undefined,
  undefined
>;

/** A recipe for one element, which returns a string. */
export type PlainRecipe = TVReturnType<Variants<string>, undefined, string, undefined, undefined>;

function variantsOf<T>(wrap: (className: string) => T): Variants<T> {
  const options = <K extends string>(name: string, values: readonly K[]) =>
    Object.fromEntries(values.map((value) => [value, wrap(`detent-${name}-${value}`)])) as Record<
      K,
      T
    >;
  return {
    size: options('size', ['sm', 'md', 'lg']),
    variant: options('variant', ['solid', 'soft', 'outline', 'gradient']),
    color: options('color', COLORS),
  };
}

export function slotRecipe<F extends Family>(family: F): SlotRecipe<F> {
  const classes = classesOf(family);
  return tv({
    slots: { ...classes, root: `${classes.root} detent-theme` },
    variants: variantsOf((root) => ({ root })),
    defaultVariants: { ...DEFAULT_THEME, ...family.defaults },
  } as never) as unknown as SlotRecipe<F>;
}

export function plainRecipe(family?: Family): PlainRecipe {
  return tv({
    base: [family?.classes.root, 'detent-theme'],
    variants: variantsOf((className) => className),
    defaultVariants: { ...DEFAULT_THEME, ...family?.defaults },
  } as never) as unknown as PlainRecipe;
}

type ThemeRecipeProps = ThemeProps & { class?: ClassValue; className?: ClassValue };
type ThemeRecipe = PlainRecipe & ((props?: ThemeRecipeProps) => string);

/** A recipe knows only the names that it lists. Called directly, this takes an app's own too. */
function createThemeRecipe(): ThemeRecipe {
  const call = (props: ThemeRecipeProps = {}) =>
    clsx(themeClasses(props), props.class, props.className);
  return Object.assign(call, plainRecipe());
}

/** Gives a component of your own the `size`, `color` and `variant` of ours, alone or as an `extend`. */
export const themeRecipe: ThemeRecipe = /* @__PURE__ */ createThemeRecipe();
