import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { build, preview } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, '../dist');

const SHARED = /^(react(-dom|-aria|-aria-components|-stately)?|@internationalized\/\w+)(\/|$)/;

/** Makes a production build of the suites' contenders and serves it. */
export async function serve(suites) {
  const outDir = mkdtempSync(join(tmpdir(), 'detent-bench-'));
  // Vite would let NODE_ENV=development select React's development build.
  process.env.NODE_ENV = 'production';
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [react(), sharedFromRoot(), contenders(suites)],
    resolve: {
      alias: {
        'detent-ui/styles.css': join(dist, 'styles.css'),
        'detent-ui/styles': join(dist, 'styles'),
        'detent-ui': join(dist, 'index.js'),
      },
    },
    build: { outDir, rolldownOptions: { input: join(root, 'page/index.html') } },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  return {
    url: `${server.resolvedUrls.local[0]}page/`,
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

/** HeroUI installs a React Aria of its own in bench/, which Vite's `dedupe` would choose. */
function sharedFromRoot() {
  const importer = join(root, '../package.json');
  return {
    name: 'shared-from-root',
    enforce: 'pre',
    resolveId(source, _, options) {
      return SHARED.test(source) ? this.resolve(source, importer, options) : null;
    },
  };
}

/** A lazy import per contender, so that a page loads no other contender's script or styles. */
function contenders(suites) {
  const id = 'virtual:contenders';
  const rows = suites.flatMap((suite) => suite.measures).flatMap((measure) => measure.rows);
  const paths = new Set(rows.map(({ path }) => JSON.stringify(path)));
  const entries = [...paths].map((path) => `${path}: () => import(${path})`);
  return {
    name: 'contenders',
    resolveId: (source) => (source === id ? `\0${id}` : null),
    load: (source) => (source === `\0${id}` ? `export default { ${entries.join(', ')} };` : null),
  };
}
