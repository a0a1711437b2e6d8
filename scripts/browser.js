import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findChromium } from './chromium.js';
import { installFromDebian } from './debian.js';

const INSTALL_COMMANDS = {
  darwin: 'brew install --cask google-chrome',
  win32: 'winget install Google.Chrome',
  linux:
    'sudo apt-get install chromium   (Debian)\n  npx playwright install --with-deps chromium   (Ubuntu)',
};

/** Makes sure that `findChromium` finds a browser that starts. Needs the npm dependencies. */
export function ensureChromium() {
  if (hasChromium()) return;
  const installPackage = () =>
    installFromDebian(['chromium', 'chromium-headless-shell', 'fonts-liberation']);
  for (const install of [installFromPlaywright, installPackage]) {
    install();
    if (hasChromium()) return;
  }
  throw new Error(
    'No working Chromium was found, and none could be installed. Install one:\n' +
      `  ${INSTALL_COMMANDS[process.platform] ?? 'npx playwright install chromium'}\n` +
      'or set CHROMIUM_PATH to the executable of Chromium, Chrome or Edge.',
  );
}

function hasChromium() {
  const path = findChromium();
  if (!path) return false;
  // On Linux, a downloaded build can lack its system libraries.
  if (process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0) return true;
  if (process.env.CHROMIUM_PATH) throw new Error(`CHROMIUM_PATH (${path}) does not start.`);
  return false;
}

function installFromPlaywright() {
  console.log("Downloading Playwright's Chromium");
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright/package.json'));
  // Playwright makes five attempts, so on a silent network its 30 s default would take minutes.
  spawnSync(process.execPath, [join(playwright, 'cli.js'), 'install', 'chromium', '--no-shell'], {
    stdio: 'inherit',
    env: { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '5000', ...process.env },
  });
}
