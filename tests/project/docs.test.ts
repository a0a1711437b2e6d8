import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProgram, filesIn, root } from '../support/program';

const read = (file) => readFileSync(file, 'utf8');
const docs = filesIn('docs', /\.md$/);
const pages = [join(root, 'README.md'), ...docs];

test('every code sample type-checks', { timeout: 120_000 }, () => {
  const samples = new Map(
    pages.flatMap((page) =>
      [...read(page).matchAll(/```tsx?\n([^]*?)```/g)].map(([, code], index) => [
        `${page}.${index + 1}.tsx`,
        code,
      ]),
    ),
  );
  expect(samples.size).toBeGreaterThan(20);
  const program = createProgram([], samples);
  const errors = [...samples.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(
      ({ file, messageText }) =>
        `${relative(root, file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  expect(errors).toEqual([]);
});

test('every link leads to a file, and to a heading if it names one', () => {
  const headingsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w ]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g)]
      .filter(([, path, heading]) => {
        const file = join(dirname(page), path);
        return !existsSync(file) || (heading && !headingsOf(file).includes(heading));
      })
      .map(([link]) => `${relative(root, page)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page, and the pages name every CSS variable of a component', () => {
  expect(docs.filter((page) => !read(pages[0]).includes(`(${relative(root, page)})`))).toEqual([]);
  const text = docs.map(read).join();
  const variables = filesIn('src', /^(components|parts)\/.*\.css$/).flatMap(
    (file) => read(file).match(/--detent(-[a-z]+)+/g) ?? [],
  );
  expect(variables.filter((name) => !text.includes(name))).toEqual([]);
});
