import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { buildApp } from './support/app.js';
import { dragTo, part } from './support/slider.js';
import { openApp, test } from './support/test.js';

const BRAND = 'rgb(102, 51, 153)';

for (const source of ['tarball', 'git'] as const) {
  test.describe(`a Vite app that installs from ${source}`, () => {
    openApp('vite', source);

    test('gets no Tailwind with the library', async () => {
      const modules = join(await buildApp('vite', source), 'node_modules');
      expect(existsSync(join(modules, 'detent-ui'))).toBe(true);
      expect(existsSync(join(modules, 'tailwindcss'))).toBe(false);
    });

    test('builds with no warning of ours', async () => {
      const log = readFileSync(join(await buildApp('vite', source), 'build.log'), 'utf8');
      expect(log).toContain('built in');
      // With no React plugin, as here, Vite remarks on every library's 'use client'.
      const rest = log.replace(/\[MODULE_LEVEL_DIRECTIVE\][^╯]*╯/g, '');
      expect(rest).not.toMatch(/lightningcss|detent-ui/);
    });

    test('dragging moves the thumb and updates the app', async ({ page }) => {
      const plain = page.getByTestId('plain');
      const slider = page.getByRole('slider', { name: 'Volume' });
      await expect(slider).toHaveValue('30');
      const before = (await part(plain, 'thumb').boundingBox())!;

      await dragTo(plain, 0.8);

      await expect(slider).toHaveValue('80');
      await expect(page.getByText('The volume is 80')).toBeVisible();
      const after = (await part(plain, 'thumb').boundingBox())!;
      const travel = await part(plain, 'track').evaluate((track) => track.clientWidth);
      const moved = after.x + after.width / 2 - (before.x + before.width / 2);
      expect(moved / travel).toBeCloseTo(0.5, 2);
    });

    test('MergeProvider restyles the thumb of a prebuilt slider', async ({ page }) => {
      const merged = page.getByTestId('merged');
      await expect(part(merged, 'thumb')).toHaveCSS('border-radius', '1px');
      await expect(part(page.getByTestId('plain'), 'thumb')).not.toHaveCSS('border-radius', '1px');

      await dragTo(merged, 0.6);
      await expect(merged.getByRole('slider')).toHaveValue('60');
    });

    test('--detent-accent on a wrapper colours that slider alone', async ({ page }) => {
      await expect(part(page.getByTestId('brand'), 'fill')).toHaveCSS('background-color', BRAND);
      await expect(part(page.getByTestId('plain'), 'fill')).not.toHaveCSS(
        'background-color',
        BRAND,
      );
    });

    test('.dark on a wrapper turns the text of that slider light', async ({ page }) => {
      expect(await textBrightness(page.getByText('Balance', { exact: true }))).toBeGreaterThan(0.6);
      expect(await textBrightness(page.getByText('Volume', { exact: true }))).toBeLessThan(0.4);
    });
  });
}

/** From 0 to 1. A canvas converts the colour, whatever space the stylesheet wrote it in. */
function textBrightness(text: Locator) {
  return text.evaluate((element) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
    canvas.fillStyle = getComputedStyle(element).color;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
    return (red! + green! + blue!) / (3 * 255);
  });
}
