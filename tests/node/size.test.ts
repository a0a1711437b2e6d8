import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { compileLayered } from '../../scripts/stylesheets.js';

const index = fileURLToPath(new URL('../../src/index.ts', import.meta.url));
const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** What an app's production build gains from some imports, with every dependency but React. */
async function bundle(names) {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    oxc: { jsx: { runtime: 'automatic', development: false } },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? '\0entry' : null),
        load: (id) =>
          id === '\0entry' ? `export { ${names} } from ${JSON.stringify(index)};` : null,
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: 'entry',
        external: /^react(-dom)?(\/|$)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  return output[0];
}

test.for([
  ['Slider', 31_500],
  ['CompareSlider', 27_000],
  ['Dial', 33_500],
  ['XYPad', 27_500],
  ['SeekSlider', 30_500],
  ['NumberScrubber', 43_000],
  ['DateSlider', 53_000],
  ['toast, ToastRegion', 35_000],
  ['MergeProvider', 1_550],
])('%s is within %i bytes', { timeout: 30_000 }, async ([names, budget], { annotate }) => {
  const { code, exports, moduleIds } = await bundle(names);
  await annotate(`${gzipped(code)} bytes`);
  expect(exports.sort()).toEqual(names.split(', ').sort());
  expect(gzipped(code)).toBeLessThanOrEqual(budget);
  expect(
    moduleIds.filter((id) =>
      /embla|tailwind-variants|\/(carousel|color-slider|volume-slider)\//.test(id),
    ),
  ).toEqual([]);
});

test('the stylesheet is within 16,000 bytes', async ({ annotate }) => {
  const size = gzipped(await compileLayered());
  await annotate(`${size} bytes`);
  expect(size).toBeLessThanOrEqual(16_000);
});
