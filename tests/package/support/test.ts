import { test as base, expect } from '@playwright/test';
import { buildApp, type Source } from './app.js';
import { serve, type Server } from './server.js';

/** Time for a step that installs, builds or starts something, with a cold npm cache. */
export const SETUP_TIMEOUT = 600_000;

/** Playwright's `test`, failing on any console error or warning and on any uncaught error. */
export const test = base.extend({
  page: async ({ page }, provide) => {
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    await provide(page);
    expect(problems, 'console errors and warnings').toEqual([]);
  },
});

/** Opens the production build of `apps/<fixture>` before each test of the calling scope. */
export function openApp(fixture: string, source: Source) {
  let server: Server | undefined;
  test.beforeAll(async () => {
    test.setTimeout(SETUP_TIMEOUT);
    server = await serve(await buildApp(fixture, source));
  });
  test.beforeEach(({ page }) => page.goto(server!.url));
  test.afterAll(() => server?.stop());
}
