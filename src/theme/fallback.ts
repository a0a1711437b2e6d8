/** The tokens again for browsers without relative colours, from `color-mix()` alone. */

import { colors, foreground, POLE, surface, type Modal } from './modes.js';
import { mix, neutrals, overridable, OWN, shades, token, turned } from './tokens.js';

/**
 * Some browsers have a first draft of relative colours, so this tries all that the tokens need:
 * origins that are known only late, channels as plain numbers, and `round()`.
 */
export const LACKS_RELATIVE_COLORS: string =
  '@supports not ((color: oklch(from color-mix(in oklab, currentColor, CanvasText) ' +
  'calc(0.1 + round(l)) c calc(h + 45))) and ' +
  '(color: color(from currentColor srgb-linear clamp(0, 1 - r, alpha) g b)))';

/** White in light mode. In dark it is near black, of about this lightness. */
const PAPER = 'var(--detent--paper, Canvas)';
const DARK_PAPER = 0.182;

const rounded = (number: number) => +number.toFixed(4);

/**
 * Only system colours know the page's colour scheme, so one is mixed in by the share that takes
 * the light shade to the dark. They are grey: the dark chroma needs a class or an attribute.
 */
function byMode([[l, c], [darkL, darkC], hue]: Modal): string {
  const isRising = darkL > l;
  const share = isRising ? darkL - l : (l - darkL) / (1 - DARK_PAPER);
  const rest = (amount: number) => rounded(amount / (1 - share));
  const chroma = `calc(${rest(c)} + ${rest(darkC - c)} * var(--detent--dark, 0))`;
  const base = `oklch(${rest(isRising ? l : l - share)} ${chroma} ${hue})`;
  return mix(isRising ? POLE : PAPER, rounded(share * 100), base);
}

/** Above this lightness, a colour wants black text. */
const BRIGHT = 0.6;

/** What a `color` declares: itself, and what relative colours would work out from it. */
export function paint(name: string): Record<string, string> {
  const [light, dark, hue] = colors[name]!;
  const isBright = light[0] > BRIGHT;
  return {
    usual: byMode([light, dark, hue]),
    turned: overridable(name, byMode([light, dark, turned(hue)])),
    'on-accent': isBright ? '#000' : PAPER,
    'off-accent': isBright ? '#fff' : POLE,
  };
}

/** The same for a colour of the user's own, which is the accent until they define it. */
export function paintOwn(): Record<string, string> {
  const accent = paint('accent');
  return {
    ...accent,
    usual: overridable('accent', accent.usual!),
    turned: overridable(OWN, accent.turned!),
  };
}

export const plainNeutrals: Record<string, string> = {
  ...neutrals,
  surface: byMode(surface),
  foreground: byMode(foreground),
};

export const plainShades: Record<string, string> = {
  ...shades,
  'accent-foreground': token('on-accent'),
  'accent-hover': mix(token('accent'), 87, token('off-accent')),
  'accent-border': token('accent'),
  'accent-text': mix(token('accent'), 66, token('foreground')),
  'accent-gradient': mix(token('turned'), 87, token('off-accent')),
};
