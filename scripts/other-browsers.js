import { existsSync } from 'node:fs';
import { findOnPath } from './chromium.js';
import { installFromDebian } from './debian.js';

/** @returns {string | undefined} The path of Firefox ESR, the release that our Playwright drives. */
export function findFirefox() {
  return findOnPath(['firefox-esr']);
}

/** By Debian package, the command or the file that it brings. */
const PROOFS = {
  'firefox-esr': 'firefox-esr',
  'webkit2gtk-driver': 'WebKitWebDriver',
  xvfb: 'Xvfb',
  'x11-xkb-utils': 'xkbcomp',
  'dbus-x11': 'dbus-launch',
  'at-spi2-core': '/usr/share/dbus-1/services/org.a11y.Bus.service',
  'python3-pyatspi': '/usr/lib/python3/dist-packages/pyatspi',
  orca: 'orca',
  // Orca looks for another of itself with this.
  procps: 'pgrep',
  xdotool: 'xdotool',
};

const isThere = (proof) => (proof.startsWith('/') ? existsSync(proof) : findOnPath([proof]));
const missing = () => Object.keys(PROOFS).filter((name) => !isThere(PROOFS[name]));

/** Makes sure that Firefox, WebKit and Orca are installed. */
export function ensureOtherBrowsers() {
  if (missing().length) installFromDebian(missing());
  if (!missing().length) return;
  throw new Error(
    'The Firefox, WebKit and Orca tests need Debian packages that could not be installed:\n' +
      `  sudo apt-get install ${missing().join(' ')}\n` +
      '`npm test` and `npx playwright test --project chromium` run every other test without them.',
  );
}
