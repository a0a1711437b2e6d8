import { cp, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { run } from './command.js';
import { gitUrl, tarball } from './library.js';
import { checkout, once } from './workspace.js';

const SOURCES = { tarball, git: gitUrl };

export type Source = keyof typeof SOURCES;

/**
 * Copies `apps/shared` and `apps/<fixture>` to one folder of the workspace, with any other `files` of
 * the checkout, installs the library, builds, and returns the path.
 */
export function buildApp(fixture: string, source: Source, files: string[] = []) {
  return once(`${fixture}-from-${source}`, async (folder) => {
    for (const name of ['shared', fixture]) {
      await cp(join(checkout, 'tests/package/apps', name), folder, { recursive: true });
    }
    for (const file of files) await cp(join(checkout, file), join(folder, basename(file)));
    await pinVersions(join(folder, 'package.json'));
    const library = await SOURCES[source]();
    await run(folder, 'npm', ['install', library, '--prefer-offline', '--no-audit', '--no-fund']);
    await run(folder, 'npm', ['run', 'build']);
  });
}

/** In a fixture, the version `*` stands for the one in the checkout's lockfile. */
async function pinVersions(file: string) {
  const manifest = await readJson(file);
  const { packages } = await readJson(join(checkout, 'package-lock.json'));
  for (const [name, version] of Object.entries(manifest.dependencies)) {
    if (version === '*') manifest.dependencies[name] = packages[`node_modules/${name}`].version;
  }
  await writeFile(file, JSON.stringify(manifest, null, 2));
}

async function readJson(file: string) {
  return JSON.parse(await readFile(file, 'utf8'));
}
