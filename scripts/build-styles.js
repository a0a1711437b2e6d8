import { mkdirSync, writeFileSync } from 'node:fs';
import * as fallback from '../dist/theme/fallback.js';
import * as tokens from '../dist/theme/tokens.js';
import { shadcnTheme } from './shadcn-theme.js';
import { compileStylesheets, unlayer } from './stylesheets.js';
import { tailwindTheme } from './tailwind-theme.js';

const { whole, ...families } = await compileStylesheets();
writeFileSync('dist/styles.css', whole);
writeFileSync('dist/unlayered.css', unlayer(whole));
writeFileSync('dist/tailwind.css', tailwindTheme({ ...tokens, ...fallback }));
writeFileSync('dist/shadcn.css', shadcnTheme());

mkdirSync('dist/styles');
for (const [family, css] of Object.entries(families)) {
  writeFileSync(`dist/styles/${family}.css`, css);
}
