/**
 * The design tokens, as CSS. Users set `--detent-x` on any ancestor. Each component resolves it, or
 * derives it, into `--detent--x`, which is private and is what the stylesheets read.
 */

import { textOn, WANTS_WHITE } from './currentColor.js';
import { brightColors, colors, foreground, POLE, surface, type Modal } from './modes.js';
import type { Named, NEUTRALS, SHADES } from './names.js';

/**
 * A colour for each mode. `light-dark()` would say this more plainly, but bundlers rewrite it into
 * a form that ignores the page's colour scheme.
 */
function byMode([[l, c], [darkL, darkC], hue]: Modal): string {
  const blend = (from: number, to: number) => `calc(${from} + ${+(to - from).toFixed(3)} * l)`;
  return `oklch(from ${POLE} ${blend(l, darkL)} ${blend(c, darkC)} ${hue})`;
}

export const token = (name: string): string => `var(--detent--${name})`;

export const mix = (a: string, percent: number, b: string): string =>
  `color-mix(in oklab, ${a} ${percent}%, ${b})`;

/** Black for a light colour and white for a dark one. */
function contrasting(color: string): string {
  return `color(from ${color} srgb-linear ${WANTS_WHITE} ${WANTS_WHITE} ${WANTS_WHITE} / 1)`;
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

/** A colour made pale on a light surface and deep on a dark one, for the foreground to be read on. */
export function tint(color: string): string {
  const packed = mix(color, 25, contrasting(token('surface')));
  // Only a colour that is light already has room for more chroma when pale.
  const chroma = 'min(4 * c, clamp(0.095, 4 * l - 0.68, 0.15))';
  return `oklch(from ${packed} calc(0.86 - 0.42 * round(l)) ${chroma} h)`;
}

/** The degrees of hue from one end of a gradient to the other. */
const TURN = 45;
/** From pink round to yellow a gradient turns back, as onwards lie brown and olive. */
const WARM = { from: 330, to: 110, turn: -25 };

/** The hue at the far end of a gradient. */
export const turned = (hue: number): number =>
  hue + (hue > WARM.from || hue < WARM.to ? WARM.turn : TURN);

// Chromium gives the hue of a mix from -180 to 180.
const HUE = 'mod(h, 360)';
const IS_WARM = `clamp(0, max(${HUE} - ${WARM.from}, ${WARM.to} - ${HUE}), 1)`;
const TURNED = `calc(h + ${TURN} + ${WARM.turn - TURN} * ${IS_WARM})`;

export const palette: Record<string, string> = Object.fromEntries(
  Object.entries({ ...colors, ...brightColors }).map(([name, color]) => [name, byMode(color)]),
);

export const neutrals: Record<string, string> = {
  surface: byMode(surface),
  foreground: byMode(foreground),
  muted: mix(token('foreground'), 68, token('surface')),
  border: mix(token('foreground'), 14, token('surface')),
  'field-border': mix(token('foreground'), 46, token('surface')),
  track: mix(token('foreground'), 14, 'transparent'),
} satisfies Named<typeof NEUTRALS>;

/** Derived from whichever colour the component has. */
export const shades: Record<string, string> = {
  'accent-foreground': textOn(token('accent')),
  // Away from the text on it, so that hovering never costs contrast.
  'accent-hover': mix(token('accent'), 87, contrasting(token('accent-foreground'))),
  'accent-soft': mix(token('accent'), 15, token('surface')),
  'accent-border': standingOut(0.62, 0.6),
  'accent-ring': token('accent-border'),
  'accent-text': standingOut(0.46, 0.78),
  'accent-gradient': `oklch(from ${token('accent-hover')} l c ${TURNED})`,
} satisfies Named<typeof SHADES>;

/** Where a component whose `color` is the user's own has its value: `--detent--own`. */
export const OWN = '-own';

export const radius = '0.5rem';

/** The value of a token: the user's if they set one, otherwise ours. */
export function overridable(name: string, fallback: string): string {
  return `var(--detent-${name}, ${fallback})`;
}
