import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));

/** Playwright's global setup: a folder from which the checkout's packages cannot be resolved. */
export default async function createWorkspace() {
  const workspace = await realpath(await mkdtemp(join(tmpdir(), 'detent-package-')));
  process.env.DETENT_TEST_WORKSPACE = workspace;
  return () => rm(workspace, { recursive: true, force: true, maxRetries: 3 });
}

/**
 * Fills a folder of the workspace once per run, and returns its path. The outcome is kept on disk,
 * where the other workers can wait for it.
 */
export async function once(name: string, fill: (folder: string) => Promise<unknown>) {
  const folder = join(process.env.DETENT_TEST_WORKSPACE!, name);
  const record = `${folder}.done`;
  // Only the worker that makes the folder is given its path.
  if (await mkdir(folder, { recursive: true })) {
    const error = await fill(folder).then(() => '', String);
    await writeFile(`${record}.part`, error);
    await rename(`${record}.part`, record);
  }
  while (!existsSync(record)) await setTimeout(200);
  const error = await readFile(record, 'utf8');
  if (error) throw new Error(error);
  return folder;
}
