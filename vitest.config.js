import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, mergeConfig } from 'vitest/config';
import { findChromium } from './scripts/chromium.js';
import viteConfig from './vite.config.js';

const browser = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1000, height: 700 },
  provider: playwright({
    launchOptions: { executablePath: findChromium() },
    contextOptions: { viewport: { width: 1000, height: 700 }, locale: 'en-US' },
  }),
  instances: [{ browser: 'chromium' }],
});

export default mergeConfig(
  viteConfig,
  defineConfig({
    test: {
      projects: [
        {
          extends: true,
          test: {
            name: 'node',
            include: ['tests/{model,node}/**/*.test.{ts,tsx}'],
            setupFiles: ['tests/support/console.ts', 'tests/support/seed.ts'],
          },
        },
        {
          extends: true,
          // With a stale cache, a new import would reload the page in mid-test.
          optimizeDeps: { force: true, entries: ['src/index.ts', 'tests/browser/**/*.tsx'] },
          test: {
            name: 'browser',
            include: ['tests/browser/**/*.test.tsx'],
            setupFiles: ['tests/support/console.ts', 'tests/support/browser.ts'],
            browser: browser(),
          },
        },
        {
          extends: true,
          plugins: [storybookTest()],
          optimizeDeps: {
            force: true,
            entries: ['src/index.ts', 'stories/**/*.tsx', '.storybook/preview.tsx'],
          },
          test: { name: 'stories', setupFiles: ['tests/support/console.ts'], browser: browser() },
        },
      ],
    },
  }),
);
