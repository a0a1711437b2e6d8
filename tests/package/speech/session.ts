import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { findChromium } from '../../../scripts/chromium.js';
import { startDesktop } from '../support/desktop.js';
import { checkout, once } from '../support/workspace.js';
import { startOrca } from './orca.js';

const SIZE = { width: 1000, height: 700 };

export type Session = Awaited<ReturnType<typeof startSession>>;

/** Builds the scenes from the library's source, and serves them. */
async function serveScenes() {
  const config = (outDir: string) =>
    ({
      configFile: join(checkout, 'vite.config.js'),
      root: join(checkout, 'tests/package/speech/page'),
      logLevel: 'error',
      build: { outDir },
      preview: { port: 0 },
    }) as const;
  return preview(config(await once('scenes', (folder) => build(config(folder)))));
}

/** Orca, listening to a Chromium that shows one scene at a time. */
export async function startSession() {
  const server = await serveScenes();
  const desktop = await startDesktop(SIZE);
  const orca = await startOrca(desktop);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    headless: false,
    env: { ...process.env, ...desktop.env },
    args: [
      '--force-renderer-accessibility',
      '--disable-gpu',
      `--window-size=${SIZE.width},${SIZE.height}`,
      '--window-position=0,0',
    ],
  });
  const page = await browser.newPage({ viewport: null, locale: 'en-US', reducedMotion: 'reduce' });
  const xdotool = (...args: string[]) => desktop.run('xdotool', args);

  return {
    page,
    listen: orca.listen,
    /** Playwright's own keys bypass the display, so Orca would not see them. */
    press: (keys: string) => xdotool('key', ...keys.split(' ')),
    /** Shows a scene, with the focus just before it. Returns whether Orca has followed. */
    async open(scene: string) {
      await page.goto(`${server.resolvedUrls!.local[0]}?scene=${scene}`);
      // There is no window manager to give the window the keyboard.
      await xdotool('search', '--sync', '--onlyvisible', '--name', '^Scene', 'windowfocus');
      await page.bringToFront();
      const hasArrived = (speech: string) => speech.includes('Start');
      await page.focus('#start');
      return hasArrived(await orca.listen(hasArrived));
    },
    async stop() {
      await browser.close();
      await desktop.stop();
      await server.close();
    },
  };
}
