import { writeFileSync } from 'node:fs';
import { neutrals, overridable, palette, radius, shades } from '../dist/theme/tokens.js';
import { compileLayered, unlayer } from './stylesheets.js';

const colors = { ...palette, ...neutrals, ...shades };

/** A token spelled out in full, since a utility may be used outside any component. */
const expand = (name) =>
  overridable(name, colors[name]).replace(/var\(--detent--([\w-]+)\)/g, (_, inner) =>
    expand(inner),
  );

/** Inside a component, the accent and its shades are those of its `color`. */
const inContext = (name) =>
  name.startsWith('accent') ? `var(--detent--${name}, ${expand(name)})` : expand(name);

const utilities = [
  ...Object.keys(colors).map((name) => `--color-detent-${name}: ${inContext(name)};`),
  `--radius-detent: ${overridable('radius', radius)};`,
  `--font-detent: ${overridable('font', 'inherit')};`,
];

const layered = await compileLayered();
writeFileSync('dist/styles.css', layered);
writeFileSync('dist/unlayered.css', unlayer(layered));
writeFileSync('dist/tailwind.css', `@theme inline {\n  ${utilities.join('\n  ')}\n}\n`);
