import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

export const SOURCE = path.resolve(import.meta.dirname, '../../src');

/** The path of a file within `src`, with forward slashes on every system. */
export const nameOf = (file) => path.relative(SOURCE, file).replaceAll(path.sep, '/');

/** The file that a relative import names. Ours end in `.js`, and mean the TypeScript file. */
export function resolveImport(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const file = path.resolve(path.dirname(from), specifier);
  const stem = file.replace(/\.js$/, '');
  return [`${stem}.ts`, `${stem}.tsx`].find(existsSync) ?? file;
}

const cache = new Map();

/** The files that `file` imports or re-exports, types included. */
export function importsOf(file) {
  if (!/\.tsx?$/.test(file) || !existsSync(file)) return [];
  // An editor keeps the linter running while files change.
  const { mtimeMs } = statSync(file);
  if (cache.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const files = importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);
    cache.set(file, { mtimeMs, files });
  }
  return cache.get(file).files;
}

/** The shortest chain of imports that leads from `start` to `goal`, if there is one. */
export function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}
