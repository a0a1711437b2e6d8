import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

/** Builds a script, with Vite settings of its own, into the page dist/<name>/index.html. */
export async function buildPage(name, entry, config) {
  writeFileSync('index.html', readFileSync('page/template.html', 'utf8').replace('ENTRY', entry));
  await build({
    ...config,
    base: `/${name}/`,
    logLevel: 'warn',
    build: { outDir: `dist/${name}`, minify: process.env.NODE_ENV === 'production' },
  });
}
