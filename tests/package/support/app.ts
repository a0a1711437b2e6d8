import { cp, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { run } from './command.js';
import { gitUrl, tarball } from './library.js';
import { checkout, once } from './workspace.js';

const SOURCES = { tarball, git: gitUrl };

export type Source = keyof typeof SOURCES;

/**
 * Copies `apps/shared` and `apps/<fixture>` to one folder of the workspace, with any other `files` of
 * the checkout, installs the library, builds, and returns the path. What the build
 * printed is in `build.log` there.
 */
export function buildApp(fixture: string, source: Source, files: string[] = []) {
  return once(`${fixture}-from-${source}`, async (folder) => {
    for (const name of ['shared', fixture]) {
      await cp(join(checkout, 'tests/package/apps', name), folder, { recursive: true });
    }
    for (const file of files) await cp(join(checkout, file), join(folder, basename(file)));
    const isPinned = await resolveVersions(join(folder, 'package.json'));
    const library = await SOURCES[source]();
    // A cache does not know what is newest.
    const cache = isPinned ? '--prefer-offline' : '--prefer-online';
    await run(folder, 'npm', ['install', library, cache, '--no-audit', '--no-fund']);
    await writeFile(join(folder, 'build.log'), await run(folder, 'npm', ['run', 'build']));
  });
}

/**
 * In a fixture, the version `*` stands for the one in the checkout's lockfile, and `peer` for the
 * library's own range. Returns whether there is no such range.
 */
async function resolveVersions(file: string) {
  const manifest = await readJson(file);
  const { packages } = await readJson(join(checkout, 'package-lock.json'));
  const given = Object.entries(manifest.dependencies);
  for (const [name, version] of given) {
    if (version === '*') manifest.dependencies[name] = packages[`node_modules/${name}`].version;
    if (version === 'peer') manifest.dependencies[name] = packages[''].peerDependencies[name];
  }
  await writeFile(file, JSON.stringify(manifest, null, 2));
  return given.every(([, version]) => version !== 'peer');
}

async function readJson(file: string) {
  return JSON.parse(await readFile(file, 'utf8'));
}
