import { expect } from '@playwright/test';
import { tryEverything } from './support/interactions.js';
import { serveApp, test } from './support/test.js';

const url = serveApp('next');

const LOCALES = {
  'en-US': { price: '€1,000.00', hour: '1:00 AM', volume: 'Volume', calendar: 'Calendar' },
  'de-DE': { price: '1.000,00', hour: '1:00', volume: 'Lautstärke', calendar: 'Kalender' },
  'ar-EG': { price: '١٬٠٠٠٫٠٠', hour: '١:٠٠', volume: 'مستوى الصوت', calendar: 'التقويم' },
};

const COMPONENTS = {
  slider: 'slider',
  range: 'slider',
  split: 'split-slider',
  date: 'date-slider',
  'date-range': 'date-range-slider',
  picker: 'date-range-picker',
  volume: 'volume-slider',
  color: 'color-slider',
  number: 'number-field',
  compare: 'compare-slider',
  carousel: 'carousel',
  tooltip: 'button',
  raised: 'button',
  declared: 'button',
};

/** Where each part that shows a value is drawn. */
const placesOf = (parts: Element[]) =>
  parts.map((part) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    return `${part.className} ${[x, y, width, height].map(Math.round)}`;
  });
const PARTS = [
  'section > .detent-theme',
  '.detent-slider-thumb',
  '.detent-slider-fill',
  '.detent-split-slider-segment',
  '.detent-compare-slider-handle',
  '.detent-carousel-slide',
  '.detent-carousel-dot',
].join();

for (const [locale, words] of Object.entries(LOCALES)) {
  test(`${locale}: the server's HTML is complete, and hydration moves nothing`, async ({
    browser,
    page,
    user,
  }) => {
    const still = await browser.newPage({ javaScriptEnabled: false });
    await still.goto(url(`/${locale}`));
    for (const [id, name] of Object.entries(COMPONENTS)) {
      await expect(still.locator(`#${id} > .detent-${name}`)).toBeVisible();
    }
    await expect(still.locator('#range output')).toContainText(words.price);
    await expect(still.locator('#date output')).toContainText(words.hour);
    await expect(still.getByRole('slider', { name: words.volume })).toHaveValue('0.6');
    const places = await still.locator(PARTS).evaluateAll(placesOf);
    await still.close();

    await user.open(url(`/${locale}`));
    await expect(page.locator('#date output')).toContainText(words.hour);
    expect(await page.locator(PARTS).evaluateAll(placesOf)).toEqual(places);
  });
}

test('every component works, right to left', async ({ user }) => {
  await user.open(url('/ar-EG'));
  await tryEverything(user);
});

test("every component works under a nonce, with the server's strings", async ({ page, user }) => {
  const response = page.waitForResponse(url('/de-DE/strict'));
  await user.open(url('/de-DE/strict'));
  expect((await response).headers()['content-security-policy']).toMatch(/style-src 'self' 'nonce-/);
  expect(await page.evaluate(() => Symbol.for('react-aria.i18n.strings') in window)).toBe(true);

  const { volume, calendar } = LOCALES['de-DE'];
  await expect(page.getByRole('slider', { name: volume })).toBeAttached();
  await expect(page.locator('#picker').getByRole('button', { name: calendar })).toBeVisible();
  await tryEverything(user);
});

test('a toast raised on the server reaches no other request', async ({ page, request, user }) => {
  const html = async (path: string) => (await request.get(url(path))).text();
  expect(await html('/en-US/leak?message=First-visitor')).toContain('raised-on-server');
  expect(await html('/en-US/leak?message=Second-visitor')).not.toContain('First-visitor');
  expect(await html('/en-US')).not.toContain('-visitor');

  await user.open(url('/en-US'));
  await expect(page.locator('.detent-toast')).toHaveCount(0);
});
