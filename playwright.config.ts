import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'tests/package',
  testMatch: '**/*.spec.ts',
  globalSetup: './tests/package/support/workspace.ts',
  // The tests share one tarball, and packing it rewrites dist/.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: { executablePath: findChromium() },
    screenshot: 'only-on-failure',
  },
});
