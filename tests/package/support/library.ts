import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './command.js';
import { checkout, once } from './workspace.js';

/** The path of the tarball that `npm publish` would upload. */
export async function tarball() {
  const folder = await once('tarball', (folder) =>
    run(checkout, 'npm', ['pack', '--pack-destination', folder]),
  );
  const [file] = await readdir(folder);
  return join(folder, file!);
}

/** The URL of a new repository that holds the working tree, uncommitted changes included. */
export async function gitUrl() {
  const folder = await once('repository.git', async (folder) => {
    await run(folder, 'git', ['init', '--bare']);
    const git = (...args: string[]) =>
      run(checkout, 'git', ['--git-dir', folder, '--work-tree', '.', ...args]);
    await git('config', 'user.name', 'Test');
    await git('config', 'user.email', 'test@example.com');
    await git('add', '--all');
    await git('commit', '--no-gpg-sign', '--message', 'Snapshot');
  });
  return `git+${pathToFileURL(folder)}`;
}
