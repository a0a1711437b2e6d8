import type { Config } from 'tailwindcss';
import plugin from 'tailwindcss/plugin';
import { neutrals, overridable, palette, radius, shades } from './src/theme/tokens.js';

const mapEntries = <T>(tokens: object, map: (name: string, value: string) => [string, T]) =>
  Object.fromEntries(Object.entries(tokens).map(([name, value]) => map(name, value)));

const declare = (tokens: object) =>
  mapEntries(tokens, (name, value) => [`--detent--${name}`, overridable(name, value)]);

const derived = { ...neutrals, ...shades };

export default {
  theme: {
    extend: {
      colors: {
        detent: mapEntries({ accent: '', ...derived }, (name) => [name, `var(--detent--${name})`]),
      },
      borderRadius: { detent: 'var(--detent--radius)' },
    },
  },
  plugins: [
    plugin(({ addUtilities }) => {
      addUtilities({
        '.detent-neutrals': declare(neutrals),
        '.detent-shades': declare({ ...shades, radius }),
        '.detent-own-shades': mapEntries(shades, (name) => [`--detent-${name}`, 'initial']),
        ...mapEntries(palette, (name, value) => [
          `.detent-paint-${name}`,
          { '--detent--accent': overridable(name, value) },
        ]),
        '.detent-tone-danger': { color: overridable('red', palette.red!) },
      });
    }),
  ],
} satisfies Config;
