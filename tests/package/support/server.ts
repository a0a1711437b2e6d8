import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { start } from './command.js';

const PATIENCE_MS = 120_000;

export interface Server {
  url: string;
  stop: () => Promise<void>;
}

/** Runs `npm start` in `folder` on a free port, and waits until it answers. */
export function serve(folder: string, ...args: string[]) {
  return listen((port) => start(folder, 'npm', ['start', '--', '--port', String(port), ...args]));
}

/** Gives a free port to `launch`, and waits until what that starts answers at `path`. */
export async function listen(
  launch: (port: number) => ReturnType<typeof start>,
  { host = 'localhost', path = '/' } = {},
): Promise<Server> {
  const port = await freePort();
  const url = `http://${host}:${port}`;
  const job = launch(port);
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await answers(url + path))) {
    if (job.hasEnded() || Date.now() > deadline) {
      await job.stop();
      throw job.error(`did not serve ${url}`);
    }
    await setTimeout(200);
  }
  return { url, stop: job.stop };
}

function answers(url: string) {
  return fetch(url, { signal: AbortSignal.timeout(5000) }).then(
    (response) => response.ok,
    () => false,
  );
}

async function freePort() {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
