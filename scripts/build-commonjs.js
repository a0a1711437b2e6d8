import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };

// File by file, so that each keeps its 'use client'. The types are the same text in both formats.
for (const file of readdirSync('dist', { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(file)) continue;
  const text = readFileSync(join('dist', file), 'utf8');
  const target = join('dist/cjs', file);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, file.endsWith('.js') ? ts.transpile(text, compilerOptions) : text);
}

// Makes Node and TypeScript read that folder as CommonJS.
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
