export type Size = 'sm' | 'md' | 'lg';
export type Variant = 'solid' | 'soft' | 'outline' | 'gradient';
export type Color =
  | 'accent'
  | 'neutral'
  | 'red'
  | 'orange'
  | 'yellow'
  | 'lime'
  | 'green'
  | 'cyan'
  | 'blue'
  | 'purple'
  | 'pink';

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

/** The classes that give an element its tokens. Each family's stylesheet does the rest. */
export function themeClasses({
  size = 'md',
  variant = 'solid',
  color = 'accent',
}: ThemeProps): string {
  return `detent-theme detent-size-${size} detent-variant-${variant} detent-color-${color}`;
}
