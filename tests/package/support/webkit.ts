import { join } from 'node:path';
import { test } from '@playwright/test';
import { startDesktop } from './desktop.js';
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

export interface AccessibleNode {
  role: string;
  name: string;
  value?: number;
  text?: string;
}

export interface WebKit extends Driver {
  /** The page as a screen reader is given it. */
  accessibilityTree(): Promise<AccessibleNode[]>;
  stop(): Promise<void>;
}

/** WebKitGTK on a virtual display. Playwright drives only its own build, so this is WebDriver. */
export async function launchWebKit(): Promise<WebKit> {
  const { viewport, timezoneId } = test.info().project.use;
  // The window's own toolbar takes some of the height.
  const size = { width: viewport!.width, height: viewport!.height + 100 };
  const desktop = await startDesktop(size);
  const server = await listen(
    (port) =>
      desktop.launch('WebKitWebDriver', [`--host=${HOST}`, `--port=${port}`], { TZ: timezoneId }),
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
    async accessibilityTree() {
      const script = join(checkout, 'tests/package/support/accessibility-tree.py');
      // Debian's own Python, which is the one that has pyatspi.
      const output = await desktop.run('/usr/bin/python3', [script]);
      return JSON.parse(output.match(/^\[.*\]$/m)![0]);
    },
    stop: desktop.stop,
  };
}
