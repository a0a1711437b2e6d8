// Installs what is missing: the npm dependencies and, with --browser, a Chromium. With
// --all-browsers, Firefox, WebKit and the Orca screen reader too.
// It runs on a fresh clone, so it and its imports use Node's built-in modules only.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { ensureChromium } from './browser.js';
import { ensureDependencies } from './dependencies.js';
import { ensureOtherBrowsers } from './other-browsers.js';

try {
  const { values } = parseArgs({
    options: { browser: { type: 'boolean' }, 'all-browsers': { type: 'boolean' } },
  });
  ensureDependencies(fileURLToPath(new URL('..', import.meta.url)));
  if (values.browser || values['all-browsers']) ensureChromium();
  if (values['all-browsers']) ensureOtherBrowsers();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
