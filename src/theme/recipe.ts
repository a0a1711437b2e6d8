import { tv, type TVReturnType } from 'tailwind-variants/lite';
import type { Color, Size, Variant } from './props.js';
import { COLORS } from './names.js';

type Variants = {
  size: Record<Size, string>;
  variant: Record<Variant, string>;
  color: Record<Color, string>;
};

const classes = <T extends string>(name: string, values: T[]) =>
  Object.fromEntries(values.map((value) => [value, `detent-${name}-${value}`])) as Record<
    T,
    string
  >;

/**
 * Gives a component of your own the `size`, `color` and `variant` of ours, alone or as the
 * `extend` of your recipe. Ours spell out the same classes, which spares a slider 5 kB.
 */
export const themeRecipe: TVReturnType<Variants, undefined, string, undefined, undefined> = tv({
  base: 'detent-theme',
  variants: {
    size: classes<Size>('size', ['sm', 'md', 'lg']),
    variant: classes<Variant>('variant', ['solid', 'soft', 'outline', 'gradient']),
    color: classes('color', [...COLORS]),
  },
  defaultVariants: { size: 'md', color: 'accent', variant: 'solid' },
});
