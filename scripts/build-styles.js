import { writeFileSync } from 'node:fs';
import * as fallback from '../dist/theme/fallback.js';
import * as tokens from '../dist/theme/tokens.js';
import { shadcnTheme } from './shadcn-theme.js';
import { compileLayered, unlayer } from './stylesheets.js';
import { tailwindTheme } from './tailwind-theme.js';

const layered = await compileLayered();
writeFileSync('dist/styles.css', layered);
writeFileSync('dist/unlayered.css', unlayer(layered));
writeFileSync('dist/tailwind.css', tailwindTheme({ ...tokens, ...fallback }));
writeFileSync('dist/shadcn.css', shadcnTheme());
