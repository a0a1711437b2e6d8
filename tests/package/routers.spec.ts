import { expect } from '@playwright/test';
import { serveApp, test } from './support/test.js';

for (const [app, path] of Object.entries({ 'react-router': '/', next: '/en-US/price' })) {
  test.describe(`a range in the URL of ${app}`, () => {
    const url = serveApp(app);

    test('waits for a slow loader, loses no key, and follows Back', async ({ page }) => {
      await page.goto(url(path));
      const slider = page.getByRole('slider').first();
      // The thumb shows its focus once the page has hydrated.
      await slider.focus();
      await expect(page.locator('[data-focused]')).toBeVisible();

      let load;
      const loaded = new Promise((resolve) => (load = resolve));
      await page.route(/min=/, (route) => loaded.then(() => route.continue()));
      const shown = await slider.evaluateHandle((input) => {
        const texts = [];
        const note = () => texts.push(input.getAttribute('aria-valuetext'));
        new MutationObserver(note).observe(input, { attributeFilter: ['aria-valuetext'] });
        return texts;
      });

      for (let count = 1; count <= 5; count++) {
        const request = page.waitForRequest(new RegExp(`min=${count}`));
        await page.keyboard.press('ArrowRight');
        await request;
      }
      await expect(page.getByText('From 0')).toBeVisible();
      load();
      await expect(page.getByText('From 5')).toBeVisible();
      expect(await shown.jsonValue()).toEqual(['1', '2', '3', '4', '5']);

      await page.goBack();
      await expect(page.getByText('From 0')).toBeVisible();
      await expect(slider).toHaveValue('0');
    });
  });
}
