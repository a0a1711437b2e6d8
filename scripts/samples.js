import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseSync } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const INDEX = 'virtual:samples';

/** A sample that needs an app around it: its data, its router or its one toast region. */
const NEEDS_APP = /^declare (const|function)|react-router|<ToastRegion/m;

const isJsx = ({ type, expression }) =>
  type === 'ExpressionStatement' && expression.type.startsWith('JSX');
const isComponentWithoutProps = ({ type, id, params }) =>
  type === 'FunctionDeclaration' && /^[A-Z]/.test(id.name) && params.length === 0;

/** A module that exports what a sample draws: its JSX statements, and components without props. */
function toModule(code) {
  let drawnCount = 0;
  const statements = parseSync('sample.tsx', code).program.body.map((statement) => {
    const text = code.slice(statement.start, statement.end);
    const declaration = statement.declaration ?? statement;
    if (!isJsx(statement) && !isComponentWithoutProps(declaration)) return text;
    drawnCount++;
    return isJsx(statement)
      ? `drawn.push(${text.replace(/;$/, '')});`
      : `${text}\ndrawn.push(<${declaration.id.name} />);`;
  });
  if (drawnCount === 0) return undefined;
  return ['const drawn = [];', ...statements, 'export default drawn;'].join('\n');
}

const listPages = () => [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/** The samples of a page that can run, each named by its place on the page. */
function readSamples(page) {
  const blocks = readFileSync(join(root, page), 'utf8').matchAll(/^```tsx\r?\n([^]*?)^```/gm);
  return Array.from(blocks, ([, code], index) => ({
    name: `${page}.${index + 1}`,
    code,
    source: NEEDS_APP.test(code) ? undefined : toModule(code),
  })).filter(({ source }) => source);
}

const idOf = ({ name }) => `/@samples/${name}.tsx`;
const pageOf = (id) => /^\/@samples\/(.*)\.\d+\.tsx$/.exec(id)?.[1];

/** A Vite plugin that runs the samples in the manual's Markdown, as `virtual:samples`. */
export function samples() {
  return {
    name: 'samples',
    enforce: 'pre',
    config() {
      // Vite does not look for imports in Markdown, and would reload the page on meeting them.
      const imports = listPages()
        .flatMap(readSamples)
        .flatMap(({ code }) => code.match(/(?<= from ')[^']+/g) ?? []);
      return { optimizeDeps: { include: imports.filter((name) => name !== 'detent-ui') } };
    },
    resolveId(id) {
      if (id === INDEX) return `\0${INDEX}`;
      if (pageOf(id)) return id;
    },
    load(id) {
      if (id === `\0${INDEX}`) {
        for (const page of listPages()) this.addWatchFile(join(root, page));
        const all = listPages().flatMap(readSamples);
        const imports = all.map((sample, index) => `import drawn${index} from '${idOf(sample)}';`);
        const entries = all.map(
          ({ name, code }, index) =>
            `{ name: '${name}', code: ${JSON.stringify(code)}, drawn: drawn${index} }`,
        );
        return [...imports, `export default [${entries.join()}];`].join('\n');
      }
      const page = pageOf(id);
      if (!page) return undefined;
      this.addWatchFile(join(root, page));
      return readSamples(page).find((sample) => idOf(sample) === id)?.source;
    },
  };
}
