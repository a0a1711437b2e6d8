import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { build, preview } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, '../dist');

/** Makes a production build of the suites' contenders and serves it. */
export async function serve(suites) {
  const outDir = mkdtempSync(join(tmpdir(), 'detent-bench-'));
  // Vite would let NODE_ENV=development select React's development build.
  process.env.NODE_ENV = 'production';
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [react(), contenders(suites)],
    resolve: {
      alias: {
        'detent-ui/styles.css': join(dist, 'styles.css'),
        'detent-ui': join(dist, 'index.js'),
      },
      dedupe: ['react', 'react-dom', 'react-aria', 'react-aria-components'],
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

/** A lazy import per contender, so that a page loads no other contender's script or styles. */
function contenders(suites) {
  const id = 'virtual:contenders';
  const entries = suites
    .flatMap((suite) => suite.contenders)
    .map(({ path }) => `${JSON.stringify(path)}: () => import(${JSON.stringify(path)})`);
  return {
    name: 'contenders',
    resolveId: (source) => (source === id ? `\0${id}` : null),
    load: (source) => (source === `\0${id}` ? `export default { ${entries.join(', ')} };` : null),
  };
}
