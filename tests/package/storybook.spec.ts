import { expect, test } from '@playwright/test';
import { serve, type Server } from './support/server.js';
import { dragTo } from './support/slider.js';
import { SETUP_TIMEOUT } from './support/test.js';
import { checkout } from './support/workspace.js';

let server: Server | undefined;

test.describe.configure({ timeout: SETUP_TIMEOUT });
test.afterAll(() => server?.stop());

test('npm start serves Storybook, where a slider can be dragged', async ({ page }) => {
  server = await serve(checkout, '--exact-port', '--no-version-updates');
  await page.goto(`${server.url}/?path=/story/sliders-slider--basic`);

  const story = page.frameLocator('#storybook-preview-iframe').locator('#storybook-root');
  const slider = story.getByRole('slider');
  // On a first start, Vite bundles the dependencies before the story can load.
  await expect(slider).toBeAttached({ timeout: 120_000 });
  await expect(slider).not.toHaveValue('85');

  await dragTo(story, 0.85);
  await expect(slider).toHaveValue('85');
});
