import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.js';
import { findFirefox } from './scripts/other-browsers.js';

const chromium = {
  name: 'chromium',
  testIgnore: ['firefox.spec.ts', 'webkit.spec.ts', 'orca.spec.ts'],
  use: { launchOptions: { executablePath: findChromium() } },
};

const firefox = {
  name: 'firefox',
  testMatch: 'firefox.spec.ts',
  use: {
    browserName: 'firefox',
    // This channel drives an ordinary Firefox, not Playwright's own build.
    channel: 'moz-firefox',
    launchOptions: { executablePath: findFirefox() },
  },
} as const;

const webkit = { name: 'webkit', testMatch: 'webkit.spec.ts' };

const orca = {
  name: 'orca',
  testMatch: 'orca.spec.ts',
  workers: 1,
  // It runs last and alone: short of processor time, Orca misses events. `--no-deps` skips these.
  dependencies: ['chromium', 'firefox', 'webkit'],
};

export default defineConfig({
  testDir: 'tests/package',
  testMatch: '**/*.spec.ts',
  globalSetup: './tests/package/support/workspace.ts',
  // Much of a test is waiting for frames, so two keep two cores busy.
  workers: 2,
  timeout: 90_000,
  // A page may be loading while the other worker builds an app.
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    screenshot: 'only-on-failure',
    // The whole gallery fits.
    viewport: { width: 1280, height: 1300 },
    // Far from the servers' zone.
    timezoneId: 'Asia/Tokyo',
  },
  projects: [chromium, firefox, webkit, orca],
});
