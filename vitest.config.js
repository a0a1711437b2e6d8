import { availableParallelism } from 'node:os';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, mergeConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { findHeadlessChromium } from './scripts/chromium.js';
import { compileStylesheets } from './scripts/stylesheets.js';
import viteConfig from './vite.config.js';

const SCREEN = { width: 1000, height: 700 };

const chromium = (options) =>
  playwright({
    // Without a real graphics card, an emulated one costs more than drawing in software.
    launchOptions: { executablePath: findHeadlessChromium(), args: ['--disable-gpu'] },
    contextOptions: { viewport: SCREEN, locale: 'en-US', ...options },
  });

/** The instances share one server, so the source is compiled once for all of them. */
const browser = (...instances) => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: SCREEN,
  provider: chromium(),
  commands: { compileStylesheets },
  instances: instances.map((instance) => ({ browser: 'chromium', ...instance })),
});

/** The source maps of dependencies are two thirds of what a page loads, and no failure needs them. */
const withoutDependencyMaps = () => ({
  name: 'without-dependency-maps',
  config: () => ({
    optimizeDeps: {
      rolldownOptions: {
        plugins: [
          { name: 'no-maps', outputOptions: (output) => ({ ...output, sourcemap: false }) },
        ],
      },
    },
  }),
  transform: {
    filter: { id: /node_modules.*\.m?js/ },
    handler: (code) => ({ code, map: { mappings: '' } }),
  },
});

/** Vitest starts with the largest files, and one of these short, slow ones would end a run alone. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => /tests\/host\/|random-input|accessibility/.test(moduleId);
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

const IN_NODE = ['tests/**/*.test.ts', 'tests/**/*.node.test.tsx'];
/** Each of these starts ESLint or TypeScript, so `npm test` leaves them to `npm run test:all`. */
const STATIC = ['tests/project/!(size|stylesheet*).test.ts'];
const ON_TOUCH = ['tests/**/*.touch.test.tsx'];
const MOCKING = ['tests/host/libraries/second-copy.test.tsx'];
const ELSEWHERE = [...IN_NODE, 'tests/package/**'];

export default mergeConfig(
  viteConfig,
  defineConfig({
    plugins: [withoutDependencyMaps()],
    test: {
      // Much of a test is waiting for frames, so it takes more pages than cores to fill them.
      maxWorkers: Math.min(availableParallelism() + 2, 6),
      sequence: { sequencer: SlowFirst },
      projects: [
        {
          extends: true,
          test: {
            name: 'node',
            include: IN_NODE,
            exclude: STATIC,
            // Generated cases take a second or two, and several times that on a busy machine.
            testTimeout: 30_000,
            isolate: false,
            setupFiles: ['tests/support/console.ts', 'tests/support/seed.ts'],
          },
        },
        { extends: true, test: { name: 'static', include: STATIC } },
        {
          extends: true,
          // With a stale cache, a new import would reload the page in mid-test.
          optimizeDeps: {
            force: true,
            entries: [
              'src/index.ts',
              'tests/**/*.test.tsx',
              ...ELSEWHERE.map((glob) => `!${glob}`),
            ],
          },
          test: {
            name: 'input',
            // After the Node and story tests, which would starve real input of processor time.
            sequence: { groupOrder: 1 },
            // Room for a busy machine, yet less than a toast's own five seconds.
            expect: { poll: { timeout: 3000 } },
            // Loading the source anew for each file would take most of a run.
            isolate: false,
            setupFiles: ['tests/support/console.ts', 'tests/support/browser.ts'],
            browser: browser(
              {
                name: 'browser',
                include: ['tests/**/*.test.tsx'],
                exclude: [...ELSEWHERE, ...ON_TOUCH, ...MOCKING],
              },
              // Apart, since a page that has once had a touch screen never hovers again.
              { name: 'touch', include: ON_TOUCH, provider: chromium({ hasTouch: true }) },
              // Apart, since a mock would stay for the files after it.
              { name: 'mocking', include: MOCKING },
            ),
          },
        },
        {
          extends: true,
          plugins: [storybookTest()],
          optimizeDeps: {
            force: true,
            entries: ['src/index.ts', 'stories/**/*.tsx', '.storybook/preview.tsx'],
          },
          test: {
            name: 'storybook',
            isolate: false,
            setupFiles: ['tests/support/console.ts'],
            // A second page takes longer to load Storybook than it saves.
            browser: browser({ name: 'stories', fileParallelism: false }),
          },
        },
      ],
    },
  }),
);
