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

/** The tokens that read their input through `replacing`. */
const INPUTS: Tokens = { surface: '-given-surface' };

const declare = (tokens: Tokens) =>
  mapEntries(tokens, (name, value) => [
    `--detent--${name}`,
    overridable(INPUTS[name] ?? name, value),
  ]);

const HAS_IF = '(color: if(else: red))';

/**
 * Declares `--detent--given-x` as `--detent-x`, but for a value that cannot be used. A container
 * query alone would do, but an element that is under one shares its styles with no other.
 */
function replacing(input: string, condition: string, replacement: string) {
  const [given, value] = [`--detent--given-${input}`, `var(--detent-${input})`];
  return {
    [given]: value,
    [`@supports ${HAS_IF}`]: { [given]: `if(${condition}: ${replacement}; else: ${value})` },
    [`@supports not ${HAS_IF}`]: { [`@container ${condition}`]: { [given]: replacement } },
  };
}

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
  return { ...always, [`@supports ${HAS_IF}`]: ifNeeded };
}

const declareTints = (tintOf: (color: string) => string) => ({
  '--detent--fill': tintOf(token('accent')),
  '--detent--fill-gradient': tintOf(token('accent-gradient')),
});

const withFallback = (modern: object, plain: Tokens) => ({
  ...modern,
  [LACKS_RELATIVE_COLORS]: plain,
});

/** A colour only says what the user has chosen and what is usual. `detent-painted` makes the accent. */
const declarePaint = (input: string, usual: string, plain: Tokens) =>
  withFallback(
    { '--detent--chosen': `var(--detent-${input})`, '--detent--usual': usual },
    mapEntries(plain, (part, value) => [`--detent--${part}`, value]),
  );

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
        // No text could be read on a surface of its own colour.
        '.detent-given-surface': replacing('surface', isCurrentColor('surface'), 'initial'),
        // This shadow is listed with rings, and a list cannot hold `none`.
        '.detent-given-shadow': replacing(
          'shadow-raised',
          'style(--detent-shadow-raised: none)',
          '0 0 transparent',
        ),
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
          declarePaint(name, value, paint(name)),
        ]),
        '.detent-paint-own': declarePaint(OWN, overridable('accent', palette.accent!), paintOwn()),
        '.detent-painted': withFallback(declareFills([['accent', '-chosen', token('usual')]]), {
          '--detent--accent': overridable('-chosen', token('usual')),
        }),
        '.detent-tints': withFallback(
          declareTints(tint),
          declareTints((color) => mix(color, 35, token('surface'))),
        ),
        '.detent-tone-danger': withFallback(
          { color: overridable('red', palette.red!) },
          { color: overridable('red', paint('red').usual!) },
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
