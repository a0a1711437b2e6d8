import { expect } from '@playwright/test';
import { tryEverything } from './support/interactions.js';
import { serveApp, test } from './support/test.js';

const url = serveApp('setups');

for (const locale of ['en-US', 'ar-EG']) {
  test(`${locale}: the gallery hydrates, and every component works`, async ({ page, user }) => {
    await user.open(url(`/hydrated/${locale}.html`));
    expect(await page.evaluate(() => navigator.userAgent)).toContain('Firefox');
    await tryEverything(user);
  });
}
