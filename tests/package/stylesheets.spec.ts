import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { buildApp } from './support/app.js';
import { differences, EVERY, galleryLooks, lookOf, VISIBLE } from './support/looks.js';
import { serveApp, test } from './support/test.js';
import type { User } from './support/User.js';

const url = serveApp('setups');

async function looksIn(user: User, setup: string, properties: RegExp) {
  await user.driver.mouse({ x: 0, y: 0 });
  await user.open(url(`/${setup}/`));
  return {
    variations: await lookOf(user, '#variations section > .detent-theme', properties),
    ...(await galleryLooks(user, properties)),
  };
}

test('no stylesheet makes a build print a warning', async () => {
  const log = readFileSync(join(await buildApp('setups', 'tarball'), 'build.log'), 'utf8');
  expect(log).not.toMatch(/css/i);
});

test('unlayered.css computes to the same styles as styles.css', async ({ user }) => {
  const unlayered = await looksIn(user, 'unlayered', EVERY);
  expect(differences(unlayered, await looksIn(user, 'plain', EVERY))).toEqual([]);
});

// Tailwind 3's reset gives `[role=button]` a pointer with the specificity of a class, to which
// unlayered.css yields by design. That shows on the samples' three days that cannot be chosen.
const DEAD_DAYS = Array(3).fill(
  expect.stringMatching(/^variations: .*detent-calendar-cell { cursor: pointer, not default }$/),
);

let plain: Awaited<ReturnType<typeof looksIn>> | undefined;

for (const setup of ['tailwind-4-first', 'tailwind-4-last', 'families', 'tailwind-3']) {
  test(`${setup}: the gallery looks as it does with no Tailwind`, async ({ user }) => {
    plain ??= await looksIn(user, 'plain', VISIBLE);
    const found = differences(await looksIn(user, setup, VISIBLE), plain);
    expect(found).toEqual(setup === 'tailwind-3' ? DEAD_DAYS : []);
  });

  test(`${setup}: the app's utilities win`, async ({ page, user }) => {
    await user.open(url(`/${setup}/`));
    // The reset is there, or looking the same would prove nothing.
    await expect(page.locator('#token')).toHaveCSS('margin-top', '0px');

    const button = page.getByRole('button', { name: 'Restyled' });
    await button.hover();
    await expect(button).toHaveCSS('background-color', 'rgb(1, 2, 3)');
    await expect(button).toHaveCSS('padding-left', '40px');
    await expect(button).toHaveCSS('border-radius', '0px');
    await expect(page.locator('#utilities .detent-slider-thumb')).toHaveCSS('border-radius', '0px');
  });
}

test('tailwind.css makes utilities of the tokens, which follow the theme', async ({
  page,
  user,
}) => {
  await user.open(url('/tailwind-4-first/'));
  const accent = await page
    .locator('#slider .detent-slider-fill')
    .evaluate((fill) => getComputedStyle(fill).backgroundColor);
  await expect(page.locator('#token')).toHaveCSS('background-color', accent);
  await expect(page.locator('#token')).toHaveCSS('border-radius', '8px');
  await expect(page.locator('#brand')).toHaveCSS('background-color', 'rgb(102, 51, 153)');
});
