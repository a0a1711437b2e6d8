import { expect } from '@playwright/test';
import { tryEverything } from './support/interactions.js';
import { serveApp, test } from './support/test.js';

for (const [fixture, version, title] of [
  ['react-18', '18.2', 'React 18.2'],
  ['setups', '19', 'React 19'],
  ['newest', '19', 'The newest peers'],
] as const) {
  test.describe(`${title}, in a development build under StrictMode`, () => {
    const url = serveApp(fixture);

    test('hydrates the gallery, and every component works', async ({ page, user }) => {
      await user.open(url('/hydrated/en-US.html'));
      expect(await page.locator('#ready').getAttribute('data-react')).toMatch(`${version}.`);
      await tryEverything(user);
    });

    for (const locale of ['de-DE', 'ar-EG']) {
      test(`hydrates in ${locale}`, ({ user }) => user.open(url(`/hydrated/${locale}.html`)));
    }
  });
}

test.describe('React Compiler', () => {
  const url = serveApp('setups');

  test('every component works in a compiled app', async ({ page, user }) => {
    await user.open(url('/compiler/'));
    await expect(page.locator('body')).toHaveAttribute('data-compiled', 'true');
    await tryEverything(user);
  });
});
