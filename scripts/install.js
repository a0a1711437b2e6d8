// Installs what is missing: the npm dependencies and, with --browser, a Chromium.
// It runs on a fresh clone, so it and its imports use Node's built-in modules only.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { ensureChromium } from './browser.js';
import { ensureDependencies } from './dependencies.js';

try {
  const { values } = parseArgs({ options: { browser: { type: 'boolean' } } });
  ensureDependencies(fileURLToPath(new URL('..', import.meta.url)));
  if (values.browser) ensureChromium();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
