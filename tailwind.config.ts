import type { Config } from 'tailwindcss';
import plugin from 'tailwindcss/plugin';
import { recovered, textOn } from './src/theme/currentColor.js';
import {
  LACKS_RELATIVE_COLORS,
  paint,
  paintOwn,
  plainNeutrals,
  plainShades,
} from './src/theme/fallback.js';
import {
  mix,
  neutrals,
  overridable,
  OWN,
  palette,
  radius,
  shades,
  tint,
  token,
} from './src/theme/tokens.js';

type Tokens = Record<string, string>;

const mapEntries = <T>(tokens: Tokens, map: (name: string, value: string) => [string, T]) =>
  Object.fromEntries(Object.entries(tokens).map(([name, value]) => map(name, value)));

const declare = (tokens: Tokens) =>
  mapEntries(tokens, (name, value) => [`--detent--${name}`, overridable(name, value)]);

/** Style queries compare text, so both usual spellings are asked for. */
const isCurrentColor = (input: string) =>
  `style(--detent-${input}: currentColor) or style(--detent-${input}: currentcolor)`;

/**
 * Declares tokens that are painted beside text on the accent, and may be `currentColor`. Where a
 * browser can tell, any other colour is left in the notation that it was given in.
 */
function declareFills(fills: [name: string, input: string, value: string][]) {
  const [always, ifNeeded]: [Tokens, Tokens] = [{}, {}];
  for (const [name, input, value] of fills) {
    const given = `--detent--given-${name}`;
    always[given] = recovered(`var(--detent-${input})`);
    always[`--detent--${name}`] = `var(${given}, ${value})`;
    ifNeeded[`--detent--${name}`] =
      `if(${isCurrentColor(input)}: var(${given}); else: ${overridable(input, value)})`;
  }
  return { ...always, '@supports (color: if(else: red))': ifNeeded };
}

const declareTints = (tintOf: (color: string) => string) => ({
  '--detent--fill': tintOf(token('accent')),
  '--detent--fill-gradient': tintOf(token('accent-gradient')),
});

const withFallback = (modern: object, plain: Tokens) => ({
  ...modern,
  [LACKS_RELATIVE_COLORS]: plain,
});

const derived = { accent: '', ...neutrals, ...shades };
const fills = ['accent-hover', 'accent-border', 'accent-ring'];

export default {
  theme: {
    extend: {
      colors: { detent: mapEntries(derived, (name) => [name, token(name)]) },
      borderRadius: { detent: 'var(--detent--radius)' },
    },
  },
  plugins: [
    plugin(({ addUtilities, addVariant }) => {
      addVariant('detent-plain', LACKS_RELATIVE_COLORS);
      addUtilities({
        '.detent-neutrals': withFallback(declare(neutrals), declare(plainNeutrals)),
        '.detent-shades': withFallback(
          {
            ...declare({ ...shades, radius }),
            ...declareFills(fills.map((name) => [name, name, shades[name]!])),
          },
          declare(plainShades),
        ),
        '.detent-own-shades': mapEntries(shades, (name) => [`--detent-${name}`, 'initial']),
        ...mapEntries(palette, (name, value) => [
          `.detent-paint-${name}`,
          withFallback(
            declareFills([['accent', name, value]]),
            mapEntries(paint(name), (part, plain) => [`--detent--${part}`, plain]),
          ),
        ]),
        '.detent-paint-own': withFallback(
          declareFills([['accent', OWN, overridable('accent', palette.accent!)]]),
          mapEntries(paintOwn(), (part, plain) => [`--detent--${part}`, plain]),
        ),
        '.detent-tints': withFallback(
          declareTints(tint),
          declareTints((color) => mix(color, 35, token('surface'))),
        ),
        '.detent-tone-danger': withFallback(
          { color: overridable('red', palette.red!) },
          { color: paint('red').accent! },
        ),
        '.detent-tone-inverse': withFallback(
          { background: recovered(token('foreground')), color: textOn(token('foreground')) },
          { background: token('foreground'), color: token('surface') },
        ),
        // On a dark surface a shadow cannot show height, so lightness does.
        '.detent-tone-lifted': withFallback(
          { background: `oklch(from ${token('surface')} calc(l + 0.1 * (1 - round(l))) c h)` },
          { background: mix(token('surface'), 87, '#fff') },
        ),
      });
    }),
  ],
} satisfies Config;
