/**
 * The design tokens, as CSS. Users set `--detent-x` on any ancestor. Each component resolves it, or
 * derives it, into `--detent--x`, which is private and is what the stylesheets read.
 */

type Shade = readonly [lightness: number, chroma: number];

/**
 * A colour for each mode. The pole is black in light mode and white in dark. `light-dark()` would
 * say this more plainly, but bundlers rewrite it into a form that ignores the page's colour scheme.
 */
function byMode([l, c]: Shade, [darkL, darkC]: Shade, hue: number): string {
  const blend = (from: number, to: number) => `calc(${from} + ${+(to - from).toFixed(3)} * l)`;
  return `oklch(from var(--detent--pole, CanvasText) ${blend(l, darkL)} ${blend(c, darkC)} ${hue})`;
}

const token = (name: string) => `var(--detent--${name})`;

const mix = (a: string, percent: number, b: string) =>
  `color-mix(in oklab, ${a} ${percent}%, ${b})`;

/** Black for a light colour and white for a dark one. Either gives 4.5:1 at the switch. */
function contrasting(color: string): string {
  const channel = 'clamp(0, 1790 - 2126 * r - 7152 * g - 722 * b, 1)';
  return `color(from ${color} srgb-linear ${channel} ${channel} ${channel} / 1)`;
}

/**
 * The accent, no lighter than `most` on a light surface and no darker than `least` on a dark one.
 * A relative colour has one origin, so the mix packs in both the accent and the surface's side.
 */
function standingOut(most: number, least: number): string {
  const packed = mix(token('accent'), 25, contrasting(token('surface')));
  const lightness = `clamp(${least} * round(l), 4 * l - 3 * round(l), ${most} + round(l))`;
  return `oklch(from ${packed} ${lightness} calc(4 * c) h)`;
}

/** Each has 3:1 against the default surface of its mode. */
export const palette: Record<string, string> = {
  accent: byMode([0.54, 0.21], [0.7, 0.15], 275),
  neutral: byMode([0.3, 0.012], [0.88, 0.008], 275),
  red: byMode([0.57, 0.21], [0.7, 0.18], 25),
  orange: byMode([0.66, 0.18], [0.76, 0.155], 50),
  yellow: byMode([0.66, 0.135], [0.85, 0.16], 87),
  lime: byMode([0.64, 0.17], [0.83, 0.19], 129),
  green: byMode([0.53, 0.13], [0.74, 0.16], 156),
  cyan: byMode([0.53, 0.095], [0.77, 0.12], 215),
  blue: byMode([0.55, 0.195], [0.71, 0.15], 255),
  purple: byMode([0.55, 0.23], [0.72, 0.17], 303),
  pink: byMode([0.58, 0.21], [0.73, 0.17], 355),
};

export const neutrals: Record<string, string> = {
  surface: byMode([1, 0], [0.215, 0.006], 275),
  foreground: byMode([0.22, 0.01], [0.96, 0.004], 275),
  muted: mix(token('foreground'), 68, token('surface')),
  border: mix(token('foreground'), 14, token('surface')),
  'field-border': mix(token('foreground'), 46, token('surface')),
  track: mix(token('foreground'), 14, 'transparent'),
};

/** Derived from whichever colour the component has. */
export const shades: Record<string, string> = {
  'accent-foreground': contrasting(token('accent')),
  // Away from the text on it, so that hovering never costs contrast.
  'accent-hover': mix(token('accent'), 87, contrasting(token('accent-foreground'))),
  'accent-soft': mix(token('accent'), 15, token('surface')),
  'accent-border': standingOut(0.62, 0.6),
  'accent-ring': token('accent-border'),
  'accent-text': standingOut(0.46, 0.78),
  'accent-gradient': `oklch(from ${token('accent-hover')} l c calc(h + 45))`,
};

export const radius = '0.5rem';

/** The value of a token: the user's if they set one, otherwise ours. */
export function overridable(name: string, fallback: string): string {
  return `var(--detent-${name}, ${fallback})`;
}
