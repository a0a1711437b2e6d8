import { tv } from 'tailwind-variants/lite';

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
  /** @default 'md' */
  size?: Size;
  /** @default 'accent' */
  color?: Color;
  /** @default 'solid' */
  variant?: Variant;
}

const classes = (name: string, values: string[]) =>
  Object.fromEntries(values.map((value) => [value, `detent-${name}-${value}`]));

/** Picks the classes that give an element its tokens. Each family's stylesheet does the rest. */
export const recipe: (props: ThemeProps) => string = tv({
  base: 'detent-theme',
  variants: {
    size: classes('size', ['sm', 'md', 'lg']),
    variant: classes('variant', ['solid', 'soft', 'outline', 'gradient']),
    // prettier-ignore
    color: classes('color', [
      'accent', 'neutral', 'red', 'orange', 'yellow', 'lime', 'green', 'cyan', 'blue', 'purple', 'pink',
    ]),
  },
  defaultVariants: { size: 'md', color: 'accent', variant: 'solid' },
});
