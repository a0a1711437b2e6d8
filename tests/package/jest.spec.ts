import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { buildApp } from './support/app.js';
import { run } from './support/command.js';
import { SETUP_TIMEOUT } from './support/test.js';
import { checkout } from './support/workspace.js';

test.describe.configure({ timeout: SETUP_TIMEOUT });

const app = () => buildApp('jest', 'tarball', ['tests/support/catalogue.tsx']);
const installed = async (path: string) => join(await app(), 'node_modules/detent-ui', path);

for (const environment of ['jsdom', '@happy-dom/jest-environment']) {
  test(`with no configuration, every component renders and works in ${environment}`, async () => {
    const report = await run(await app(), 'npm', ['test', '--', '--env', environment]);
    expect(stripVTControlCharacters(report)).toMatch(/Tests: +(\d+) passed, \1 total/);
  });
}

test('both formats export the same names, and requiring loads no barrel of React Aria', async () => {
  const script = `
    const required = Object.keys(require('detent-ui')).sort();
    const barrels = ['react-aria', 'react-aria-components'].filter((name) => require.cache[require.resolve(name)]);
    import('detent-ui').then((imported) => console.log(JSON.stringify([required, Object.keys(imported), barrels])));`;
  const [required, imported, barrels] = JSON.parse(
    await run(await app(), 'node', ['--no-warnings', '-e', script]),
  );
  expect(required).toContain('Slider');
  expect(required).toEqual(imported);
  expect(barrels).toEqual([]);
});

test("the CommonJS files keep 'use client'", async () => {
  const clientFiles = (folder: string) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.js') && !file.startsWith('cjs'))
      .filter((file) =>
        /^("use strict";\s)?'use client'/.test(readFileSync(join(folder, file), 'utf8')),
      )
      .sort();
  const modules = clientFiles(await installed('dist'));
  expect(modules.length).toBeGreaterThan(30);
  expect(clientFiles(await installed('dist/cjs'))).toEqual(modules);
});

test('the package carries the manual', async () => {
  expect(readdirSync(await installed('docs'))).toEqual(readdirSync(join(checkout, 'docs')));
});
