import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Installs what the lockfile in `folder` lists, unless exactly that is installed already.
 * @param {string} folder
 */
export function ensureDependencies(folder) {
  if (isInstalled(folder)) return;
  console.log(`Installing the dependencies of ${folder}`);
  // No dependency needs its install script, and our own `prepare` would build the library.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  const { status } = spawnSync(command, { cwd: folder, shell: true, stdio: 'inherit' });
  if (status !== 0) throw new Error(`\`${command}\` failed in ${folder}.`);
}

function isInstalled(folder) {
  // npm writes this record last, so an interrupted install has none.
  const record = join(folder, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = readPackages(record);
  return Object.entries(readPackages(join(folder, 'package-lock.json'))).every(([path, wanted]) => {
    if (path === '') return true;
    // The lockfile lists every platform's binaries as optional.
    if (!installed[path]) return wanted.optional;
    return installed[path].version === wanted.version && existsSync(join(folder, path));
  });
}

function readPackages(lockfile) {
  return JSON.parse(readFileSync(lockfile, 'utf8')).packages;
}
