import { expect, test } from '@playwright/test';
import { tryEverything } from './support/interactions.js';
import { serveApp } from './support/test.js';
import { User } from './support/User.js';
import { launchWebKit } from './support/webkit.js';

const url = serveApp('setups');

let webkit: Awaited<ReturnType<typeof launchWebKit>>;
test.beforeAll(async () => (webkit = await launchWebKit()));
test.afterAll(() => webkit?.stop());

for (const locale of ['en-US', 'ar-EG']) {
  test(`${locale}: the gallery hydrates, and every component works`, async () => {
    const user = new User(webkit);
    await user.open(url(`/hydrated/${locale}.html`));
    await tryEverything(user);
    expect(await webkit.evaluate('problems'), 'console errors and warnings').toEqual([]);
  });
}
