import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { start } from './command.js';

const PATIENCE_MS = 60_000;
/** Variables that would tie a program to the user's own desktop or language. */
const OF_THE_SESSION = /^(XDG_|WAYLAND_|AT_SPI_|DBUS_|NO_AT_BRIDGE|LC_|LANGUAGE)/;

type Job = ReturnType<typeof start>;

export type Desktop = Awaited<ReturnType<typeof startDesktop>>;

/** Waits until a job has printed something, and returns the match. */
export async function printed(job: Job, pattern: RegExp) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!pattern.test(job.output())) {
    if (job.hasEnded() || Date.now() > deadline) throw job.error('did not start');
    await setTimeout(50);
  }
  return job.output().match(pattern)![0];
}

/** A virtual display with an accessibility bus and a home of its own, apart from the user's. */
export async function startDesktop({ width, height }: { width: number; height: number }) {
  const home = await mkdtemp(join(process.env.DETENT_TEST_WORKSPACE!, 'home-'));
  const inherited = Object.keys(process.env).filter((name) => OF_THE_SESSION.test(name));
  const env: NodeJS.ProcessEnv = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    ACCESSIBILITY_ENABLED: '1',
    GSETTINGS_BACKEND: 'memory',
  };
  const jobs: Job[] = [];
  function launch(command: string, args: string[], more?: NodeJS.ProcessEnv) {
    jobs.unshift(start(home, command, args, { ...env, ...more }));
    return jobs[0]!;
  }

  const screen = ['-screen', '0', `${width}x${height}x24`];
  const display = launch('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', ...screen]);
  env.DISPLAY = `:${await printed(display, /^\d+(?=\n)/m)}`;
  const address = `--address=unix:dir=${home}`;
  const bus = launch('dbus-daemon', ['--session', '--nofork', '--print-address', address]);
  env.DBUS_SESSION_BUS_ADDRESS = await printed(bus, /^unix:.*(?=\n)/m);

  return {
    home,
    env,
    /** Starts a program on this desktop. It stops with the desktop. */
    launch,
    /** Runs a program on this desktop and returns its output. */
    async run(command: string, args: string[]) {
      const job = launch(command, args);
      if ((await job.exitCode) !== 0) throw job.error('failed');
      return job.output();
    },
    async stop() {
      for (const job of jobs) await job.stop();
    },
  };
}
