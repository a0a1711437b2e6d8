import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { compileFamily, compileLayered } from '../../scripts/stylesheets.js';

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

// A budget only goes down.
test.for([
  ['Slider', 32_900],
  ['CompareSlider', 26_000],
  ['Dial', 34_200],
  ['XYPad', 25_500],
  ['SeekSlider', 31_000],
  ['NumberScrubber', 40_700],
  ['DateSlider', 52_600],
  ['toast, ToastRegion', 33_600],
  ['MergeProvider', 1_700],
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

test.for([
  ['styles.css', 17_000, compileLayered],
  ['styles/slider.css', 8_100, () => compileFamily('slider')],
  ['styles/toast.css', 6_500, () => compileFamily('toast')],
])('%s is within %i bytes', { timeout: 30_000 }, async ([, budget, compile], { annotate }) => {
  const size = gzipped(await compile());
  await annotate(`${size} bytes`);
  expect(size).toBeLessThanOrEqual(budget);
});
