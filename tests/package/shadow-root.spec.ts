import { expect, type Page } from '@playwright/test';
import { tryEverything } from './support/interactions.js';
import { differences, galleryLooks, lookOf, VISIBLE } from './support/looks.js';
import { serveApp, test } from './support/test.js';

const url = serveApp('setups');

const darken = (page: Page, selector: string) =>
  page.locator(selector).evaluate((element) => element.classList.add('dark'));

test('every component works, with no stylesheet outside the root', async ({ page, user }) => {
  await user.open(url('/shadow/'));
  expect(await page.evaluate(() => document.querySelector('link[rel=stylesheet]'))).toBeNull();
  await tryEverything(user);
});

// The locale stays English, so the direction can only come from the attribute.
test('every component works with dir="rtl" outside the root', async ({ user }) => {
  await user.open(url('/shadow/?rtl'));
  expect((await user.find('#slider .detent-slider-track')).isRtl).toBe(true);
  await tryEverything(user);
});

test('the gallery looks as it does in the document', async ({ page, user }) => {
  await user.open(url('/plain/'));
  const outside = await galleryLooks(user, VISIBLE);

  await page.mouse.move(0, 0);
  await user.open(url('/shadow/'));
  expect(differences(await galleryLooks(user, VISIBLE), outside)).toEqual([]);
});

test('the gallery looks as it does in a dark, right-to-left document', async ({ page, user }) => {
  await page.route(url('/plain/'), async (route) => {
    const html = await (await route.fetch()).text();
    const body = html.replace('<html', '<html dir="rtl" class="dark"');
    await route.fulfill({ contentType: 'text/html', body });
  });
  await user.open(url('/plain/'));
  const outside = await galleryLooks(user, VISIBLE);

  await page.mouse.move(0, 0);
  await user.open(url('/shadow/?rtl'));
  await darken(page, '#root');
  const byHost = await lookOf(user, '#gallery > section > .detent-theme', VISIBLE);
  expect(differences({ byHost }, { byHost: outside['at rest']! })).toEqual([]);

  await user.open(url('/shadow/?rtl'));
  await darken(page, 'html');
  // No selector inside a root sees past its host in every browser, but this property inherits.
  await page.addStyleTag({ content: '.dark { color-scheme: dark }' });
  expect(differences(await galleryLooks(user, VISIBLE), outside)).toEqual([]);
});
