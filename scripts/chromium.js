import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

// `chromium-browser` is last because on Ubuntu it can be a stub that only asks for a snap.
const COMMANDS = ['chromium', 'google-chrome-stable', 'google-chrome', 'chromium-browser'];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/**
 * Finds a Chromium that is already on this machine.
 * @returns {string | undefined} The path of its executable.
 */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (!setting) {
    return findOnPath(COMMANDS) ?? applications().find(isExecutable) ?? inPlaywrightCache();
  }
  if (isExecutable(setting)) return resolve(setting);
  throw new Error(`CHROMIUM_PATH is "${setting}", which is not an executable. Fix it or unset it.`);
}

/** The same, but Debian's build without windows if it is there. That runs the tests a tenth faster. */
export function findHeadlessChromium() {
  return (!process.env.CHROMIUM_PATH && findOnPath(['chromium-headless-shell'])) || findChromium();
}

/**
 * @param {string[]} commands
 * @returns {string | undefined} The path of the first of them that is on PATH.
 */
export function findOnPath(commands) {
  return combine(process.env.PATH?.split(delimiter) ?? [], commands).find(isExecutable);
}

function applications() {
  if (process.platform === 'darwin') {
    return combine(
      ['/Applications', join(homedir(), 'Applications')],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    );
  }
  if (process.platform === 'win32') {
    const { env } = process;
    return combine([env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']], WINDOWS_APPS);
  }
  return [];
}

function inPlaywrightCache() {
  try {
    // Loaded late: the install script imports this file before any dependency exists.
    const path = createRequire(import.meta.url)('playwright').chromium.executablePath();
    return isExecutable(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

function combine(folders, names) {
  return names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
