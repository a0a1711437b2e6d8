import { findOnPath } from './chromium.js';
import { installFromDebian } from './debian.js';

/** @returns {string | undefined} The path of Firefox ESR, the release that our Playwright drives. */
export function findFirefox() {
  return findOnPath(['firefox-esr']);
}

/** By Debian package, the command that it brings. */
const COMMANDS = {
  'firefox-esr': 'firefox-esr',
  'webkit2gtk-driver': 'WebKitWebDriver',
  xvfb: 'xvfb-run',
  xauth: 'xauth',
};

const missing = () => Object.keys(COMMANDS).filter((name) => !findOnPath([COMMANDS[name]]));

/** Makes sure that Firefox and WebKit are installed. */
export function ensureOtherBrowsers() {
  if (missing().length) installFromDebian(missing());
  if (!missing().length) return;
  throw new Error(
    'The Firefox and WebKit tests need Debian packages that could not be installed:\n' +
      `  sudo apt-get install ${missing().join(' ')}\n` +
      '`npm test` runs every other test without them.',
  );
}
