import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { run } from './support/command.js';
import { tarball } from './support/library.js';
import { SETUP_TIMEOUT } from './support/test.js';
import { checkout } from './support/workspace.js';

test.describe.configure({ timeout: SETUP_TIMEOUT });

test('publint finds no error or warning in the tarball', async () => {
  const { buffer } = new Uint8Array(readFileSync(await tarball()));
  const { messages, pkg } = await publint({ pack: { tarball: buffer }, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test('attw resolves the types of every script entry point', async () => {
  const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const stylesheets = Object.keys(exports).filter((entry) => entry.endsWith('.css'));
  const report = await run(checkout, 'npx', [
    ...['--no', '--', 'attw', await tarball()],
    ...['--no-definitely-typed'],
    ...['--exclude-entrypoints', ...stylesheets],
  ]);
  // attw also exits with 0 when a package has no types at all.
  expect(report).not.toContain('does not contain types');
});
