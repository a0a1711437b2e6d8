import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { preview, type PreviewServer } from 'vite';
import { run } from './support/command.js';
import { serve, type Server } from './support/server.js';
import { dragTo } from './support/slider.js';
import { SETUP_TIMEOUT, test } from './support/test.js';
import { checkout, once } from './support/workspace.js';

let server: PreviewServer;
let dev: Server | undefined;
let url: string;
let pages: { id: string; title: string; type: string }[];

test.beforeAll(async () => {
  test.setTimeout(SETUP_TIMEOUT);
  const outDir = await once('storybook', (folder) =>
    run(checkout, 'npm', ['run', 'build:storybook', '--', '--output-dir', folder]),
  );
  pages = Object.values(JSON.parse(readFileSync(join(outDir, 'index.json'), 'utf8')).entries);
  server = await preview({ configFile: false, build: { outDir }, preview: { port: 0 } });
  url = server.resolvedUrls!.local[0]!;
});
test.afterAll(() => Promise.all([server?.close(), dev?.stop()]));

test('every page opens without an error, with its prop tables, and asks no other host for anything', async ({
  page,
}) => {
  test.setTimeout(SETUP_TIMEOUT);
  const elsewhere: string[] = [];
  page.on(
    'request',
    (request) =>
      /^http/.test(request.url()) &&
      !request.url().startsWith(url) &&
      elsewhere.push(request.url()),
  );

  // A page shows every story of its component, so only the tools are opened as stories.
  const toOpen = pages.filter(({ type, title }) => type === 'docs' || title === 'Tools');
  expect(toOpen.length).toBeGreaterThan(25);
  for (const { id, type } of toOpen) {
    await page.goto(`${url}iframe.html?id=${id}&viewMode=${type}`);
    await expect(page.locator(type === 'docs' ? '.sbdocs h1' : '.story').first(), id).toBeVisible();
    await expect(page.locator('.sb-story:not(:has(.story))'), id).toHaveCount(0);
    await expect(
      page.locator('.sbdocs').getByText(/No inputs found|couldn.t be auto-generated/),
      id,
    ).toHaveCount(0);
  }
  expect(elsewhere).toEqual([]);
});

test('llms.txt links to every page of the manual, as Markdown', async ({ request }) => {
  const index = await (await request.get(`${url}llms.txt`)).text();
  for (const file of readdirSync(join(checkout, 'docs')).filter((name) => name.endsWith('.md'))) {
    expect(index).toContain(`](docs/${file}): `);
    expect(await (await request.get(`${url}docs/${file}`)).text()).toMatch(/^# /);
  }
});

test('it opens on the welcome page', async ({ page }) => {
  await page.goto(url);
  await expect(
    page.frameLocator('#storybook-preview-iframe').getByText('Lake time-lapse'),
  ).toBeVisible();
});

test('each card of the gallery links to a page', async ({ page }) => {
  await page.goto(`${url}iframe.html?id=welcome--gallery`);
  const links = page.locator('.story li > a');
  await expect(links.first()).toBeVisible();
  const ids = await links.evaluateAll((all) =>
    all.map((a) => a.getAttribute('href')!.split('/').at(-1)),
  );
  expect(ids.length).toBeGreaterThan(20);
  expect(pages.map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
});

test("a page's controls start at the defaults, and change its example", async ({ page }) => {
  await page.goto(`${url}iframe.html?id=sliders-slider--docs&viewMode=docs`);
  const controls = page.getByRole('group', { name: 'Props' });
  await expect(controls.getByLabel('maxValue')).toHaveValue('100');
  await expect(controls.getByLabel('size').locator(':checked')).toHaveText('md');
  await controls.getByLabel('isDisabled').check();
  await expect(page.getByRole('slider').first()).toBeDisabled();
});

test("a sample runs above its code, in the toolbar's mode", async ({ page }) => {
  await page.goto(`${url}iframe.html?id=sliders-slider--docs&viewMode=docs&globals=mode:dark`);
  const sample = page.locator('.sample', { hasText: 'Budget' });
  await sample.getByRole('slider', { name: 'Budget' }).press('End');
  await expect(sample.getByText('€2,000.00')).toBeVisible();
  await expect(sample.locator('xpath=following::pre[1]')).toContainText('label="Budget"');
  await expect(sample.locator('.story')).toHaveClass(/dark/);
});

test('the toolbar sets mode, accent, locale and direction', async ({ page }) => {
  await page.goto(
    `${url}iframe.html?id=sliders-slider--basic&globals=mode:dark;accent:teal;locale:de-DE;direction:rtl&args=defaultValue:2500;maxValue:5000`,
  );
  await expect(page.locator('.story.dark output')).toHaveText('2.500');
  await expect(page.locator('.detent-slider-fill')).toHaveCSS(
    'background-color',
    'rgb(0, 128, 128)',
  );
  await expect(page.locator('.detent-slider')).toHaveCSS('direction', 'rtl');
});

test('the theme playground recolours the components, rates the contrast and writes the CSS', async ({
  page,
}) => {
  await page.goto(`${url}iframe.html?id=tools--theme-playground`);
  await page.getByLabel('Accent').fill('#663399');
  await expect(page.locator('.detent-split-slider-segment').first()).toHaveCSS(
    'background-color',
    'rgb(102, 51, 153)',
  );
  await expect(page.locator('pre', { hasText: '--detent-accent: #663399' })).toBeVisible();
  await expect(page.getByText('8.4:1 passes 4.5:1')).toBeVisible();
  await page.getByLabel('Surface').fill('#333333');
  await expect(page.getByText('FAILS').first()).toBeVisible();
});

test('the slot explorer lists the parts of a component and overrides the chosen one', async ({
  page,
}) => {
  await page.goto(`${url}iframe.html?id=tools--slot-explorer`);
  await page.getByLabel('Component').selectOption('CompareSlider');
  await page.getByLabel('CompareSliderLabelContext after').check();
  await page.getByLabel('Props to merge').fill('{ "className": "mine" }');
  await expect(page.locator('.mine')).toHaveText('January');
  await expect(page.getByText('extend: compareSliderRecipe, slots: { label:')).toBeVisible();
});

// In this file, as it shares a cache with the build and must not run beside it.
base('npm start serves Storybook, where a slider can be dragged', async ({ page }) => {
  base.setTimeout(SETUP_TIMEOUT);
  dev = await serve(checkout, '--exact-port', '--no-version-updates');
  await page.goto(`${dev.url}/?path=/story/sliders-slider--basic`);

  const story = page.frameLocator('#storybook-preview-iframe').locator('#storybook-root');
  const slider = story.getByRole('slider');
  // On a first start, Vite bundles the dependencies before the story can load.
  await expect(slider).toBeAttached({ timeout: 120_000 });
  await expect(slider).not.toHaveValue('85');

  await dragTo(story, 0.85);
  await expect(slider).toHaveValue('85');

  await page.goto(`${dev.url}/iframe.html?id=sliders-slider--docs&viewMode=docs`);
  await expect(page.getByRole('slider', { name: 'Budget' })).toBeAttached({ timeout: 120_000 });
});
