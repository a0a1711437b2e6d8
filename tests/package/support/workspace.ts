import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));

/** Playwright's global setup: a folder from which the checkout's packages cannot be resolved. */
export default async function createWorkspace() {
  const workspace = await realpath(await mkdtemp(join(tmpdir(), 'detent-package-')));
  process.env.DETENT_TEST_WORKSPACE = workspace;
  return () => rm(workspace, { recursive: true, force: true, maxRetries: 3 });
}

/**
 * Fills a folder of the workspace once per run, and returns its path. The record is kept on disk
 * because Playwright starts a new process after each failed test.
 */
export async function once(name: string, fill: (folder: string) => Promise<unknown>) {
  const folder = join(process.env.DETENT_TEST_WORKSPACE!, name);
  const record = `${folder}.done`;
  if (!existsSync(record)) {
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder);
    await fill(folder);
    await writeFile(record, '');
  }
  return folder;
}
