import { test as base, expect } from '@playwright/test';
import { buildApp, type Source } from './app.js';
import { driverOf } from './driver.js';
import { serve, type Server } from './server.js';
import { User } from './User.js';

/** Time for a step that installs, builds or starts something, with a cold npm cache. */
export const SETUP_TIMEOUT = 600_000;

/** Playwright's `test`, failing on any console error or warning and on any uncaught error. */
export const test = base.extend<{ user: User }>({
  page: async ({ page }, provide) => {
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    await provide(page);
    expect(problems, 'console errors and warnings').toEqual([]);
  },
  user: ({ page }, provide) => provide(new User(driverOf(page))),
});

/** Serves `apps/<fixture>` for the tests of the calling scope. Returns a maker of its URLs. */
export function serveApp(fixture: string, source: Source = 'tarball') {
  let server: Server | undefined;
  test.beforeAll(async () => {
    test.setTimeout(SETUP_TIMEOUT);
    server = await serve(await buildApp(fixture, source));
  });
  test.afterAll(() => server?.stop());
  return (path: string) => server!.url + path;
}

/** Opens the production build of `apps/<fixture>` before each test of the calling scope. */
export function openApp(fixture: string, source: Source) {
  const url = serveApp(fixture, source);
  test.beforeEach(({ page }) => page.goto(url('/')));
}
