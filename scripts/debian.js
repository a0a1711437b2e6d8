import { spawnSync } from 'node:child_process';

/**
 * Installs Debian packages, if this is Linux and we are root. The caller checks the outcome.
 * @param {string[]} packages
 */
export function installFromDebian(packages) {
  if (process.platform !== 'linux' || process.getuid() !== 0) return;
  console.log(`Installing Debian's ${packages.join(', ')}`);
  const options = { stdio: 'inherit', env: { DEBIAN_FRONTEND: 'noninteractive', ...process.env } };
  spawnSync('apt-get', ['update'], options);
  spawnSync('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], options);
}
