import type { COLORS, DIAL_SHAPES, SLIDER_SHAPES } from './names.js';

export type BuiltInSize = 'sm' | 'md' | 'lg';
export type BuiltInVariant = 'solid' | 'soft' | 'outline' | 'gradient';
export type BuiltInColor = (typeof COLORS)[number];

/** Augment this with `size`, `color` and `variant`, each a union of your own names. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there to be augmented
export interface CustomTheme {}

type Custom<Prop extends string> =
  CustomTheme extends Record<Prop, infer Names> ? Names & string : never;

export type Size = BuiltInSize | Custom<'size'>;
export type Variant = BuiltInVariant | Custom<'variant'>;
export type Color = BuiltInColor | Custom<'color'>;

export const DEFAULT_THEME = { size: 'md', color: 'accent', variant: 'solid' } as const;

export interface ThemeProps {
  /**
   * The scale of text, targets and measures.
   * @default 'md'
   */
  size?: Size;
  /**
   * The colour that its shades derive from.
   * @default 'accent'
   */
  color?: Color;
  /**
   * How the colour is applied.
   * @default 'solid'
   */
  variant?: Variant;
}

export type SliderShape = (typeof SLIDER_SHAPES)[number];
export type DialShape = (typeof DIAL_SHAPES)[number];

export interface SliderShapeProps {
  /**
   * The geometry of the track and the thumbs.
   * @default 'rail'
   */
  shape?: SliderShape;
}

/** The classes that give an element its tokens. Each family's stylesheet does the rest. */
export function themeClasses({
  size = DEFAULT_THEME.size,
  variant = DEFAULT_THEME.variant,
  color = DEFAULT_THEME.color,
}: ThemeProps): string {
  return `detent-theme detent-size-${size} detent-variant-${variant} detent-color-${color}`;
}
