import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { compileLayered } from '../../scripts/stylesheets.js';
import { createProgram, filesIn, root } from '../support/program';
import { describeTypes } from '../support/type-members';

const index = join(root, 'src/index.ts');
const fileOf = (symbol) => symbol.declarations?.[0]?.getSourceFile().fileName ?? '';
const byName = (a, b) => (a.name < b.name ? -1 : 1);

let checker;
let exports;

beforeAll(() => {
  const program = createProgram([index]);
  checker = program.getTypeChecker();
  exports = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(index)))
    .sort(byName);
}, 120_000);

function describeExports() {
  const write = (type) =>
    checker
      .typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
      )
      .replace(/import\(".*?"\)\./g, '');

  /** Ours with their types, React Aria's by name, and none of the DOM's. */
  function members(type) {
    const all = checker.getPropertiesOfType(type).sort(byName);
    const ours = all.filter((member) => !fileOf(member).includes('node_modules'));
    const inherited = all.filter(
      (member) =>
        /node_modules\/@?react-(aria|stately|types)/.test(fileOf(member)) &&
        !/^Global/.test(member.declarations[0].parent.name?.text),
    );
    return [
      ...ours.map(
        (member) =>
          member.declarations?.[0]
            ?.getText()
            .replace(/\/\*[^]*?\*\//g, '')
            .replace(/\s+/g, ' ') ?? member.name,
      ),
      ...(inherited.length
        ? [`from React Aria: ${inherited.map(({ name }) => name).join(' ')}`]
        : []),
    ];
  }

  return exports.flatMap((exported) => {
    const symbol = checker.getAliasedSymbol(exported);
    if (symbol.flags & ts.SymbolFlags.Value) return `value ${exported.name}`;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
      return `type ${exported.name} = ${write(type)}`;
    return [`type ${exported.name}`, ...members(type).map((line) => `  ${line}`)];
  });
}

test('the public API is as the checked-in report says', { timeout: 120_000 }, async () => {
  const css = await compileLayered();
  const source = filesIn('src', /\.tsx?$/)
    .map((file) => readFileSync(file, 'utf8'))
    .join();
  const found = (text, pattern) => [...new Set(text.match(pattern))].sort();
  const sections = {
    Exports: describeExports(),
    'Class names': found(css + source, /(?<=[.'" `])detent(-[a-z]+)+(?![-\w])/g),
    'Data attributes': found(css + source, /\bdata(-[a-z]+)+/g),
    'CSS variables': found(css + source, /--detent(-[a-z]+)+/g),
  };
  const report = Object.entries(sections).map(
    ([title, lines]) => `# ${title}\n\n${lines.join('\n')}\n`,
  );
  // After adding to the API, run `npx vitest run --project static api --update`. A line that goes is a break.
  await expect(report.join('\n')).toMatchFileSnapshot(join(root, 'api-report.txt'));
});

// The list is what `describeTypes` gave for 0.2. It is no snapshot to update: mend the type.
test('every type of the 0.2 release keeps its members as they were', { timeout: 120_000 }, () => {
  const released = readFileSync(join(root, 'tests/project/released-types.txt'), 'utf8')
    .trim()
    .split(/\r?\n/);
  const names = new Set(released.map((line) => /^\w+/.exec(line)[0]));
  const types = exports.filter(({ name }) => names.has(name));
  const today = new Set(describeTypes(checker, types));
  expect(released.filter((line) => !today.has(line))).toEqual([]);
});
