import { join } from 'node:path';
import { test } from '@playwright/test';
import { start } from './command.js';
import type { Driver, Key } from './driver.js';
import { listen } from './server.js';
import { checkout } from './workspace.js';

const HOST = '127.0.0.1';

/** WebDriver names keys by private code points. */
const KEYS: Record<Key, string> = {
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
};

/** WebKitGTK on a virtual display. Playwright drives only its own build, so this is WebDriver. */
export async function launchWebKit(): Promise<Driver & { stop(): Promise<void> }> {
  const { viewport, timezoneId } = test.info().project.use;
  // The window's own toolbar takes some of the height.
  const size = { width: viewport!.width, height: viewport!.height + 100 };
  const display = [
    '--auto-servernum',
    `--auth-file=${join(process.env.DETENT_TEST_WORKSPACE!, 'Xauthority')}`,
    `--server-args=-screen 0 ${size.width}x${size.height}x24`,
  ];
  const server = await listen(
    (port) => {
      const driver = ['WebKitWebDriver', `--host=${HOST}`, `--port=${port}`];
      return start(checkout, 'xvfb-run', [...display, ...driver], { TZ: timezoneId });
    },
    { host: HOST, path: '/status' },
  );

  async function post(path: string, body: object) {
    const response = await fetch(server.url + path, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  const { sessionId } = await post('/session', { capabilities: {} });
  const command = (name: string, body: object) => post(`/session/${sessionId}/${name}`, body);
  const perform = (type: string, actions: object[]) =>
    command('actions', { actions: [{ type, id: type, actions }] });
  await command('window/rect', { x: 0, y: 0, ...size });

  return {
    goto: (url) => command('url', { url }),
    evaluate: (expression) => command('execute/sync', { script: `return ${expression}`, args: [] }),
    mouse: (...actions) =>
      perform(
        'pointer',
        actions.map((action) =>
          typeof action === 'string'
            ? { type: action === 'down' ? 'pointerDown' : 'pointerUp', button: 0 }
            : { type: 'pointerMove', x: Math.round(action.x), y: Math.round(action.y) },
        ),
      ),
    press: (key) =>
      perform(
        'key',
        ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] })),
      ),
    stop: server.stop,
  };
}
