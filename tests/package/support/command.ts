import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';

const isWindows = process.platform === 'win32';

// `npm test` puts the checkout's tools on PATH, where they would hide a missing dependency.
const PATH = process.env.PATH?.split(delimiter)
  .filter((folder) => !/node_modules[\\/]\.bin$/.test(folder))
  .join(delimiter);

// Far from the browser's zone, which playwright.config.ts sets.
const SERVER_ZONE = 'America/Los_Angeles';

const running = new Set<() => void>();
process.on('exit', () => running.forEach((kill) => kill()));

/** Starts a command in a process group of its own, so that `stop` reaches its children too. */
export function start(cwd: string, command: string, args: string[], env?: NodeJS.ProcessEnv) {
  // On Windows npm is a batch file, which only a shell can run.
  const child = spawn(command, isWindows ? args.map((arg) => `"${arg}"`) : args, {
    cwd,
    env: { ...process.env, PATH, TZ: SERVER_ZONE, NEXT_TELEMETRY_DISABLED: '1', ...env },
    shell: isWindows,
    detached: !isWindows,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  function kill(signal = 'SIGKILL') {
    try {
      if (isWindows) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
      else process.kill(-child.pid!, signal);
    } catch (error) {
      // The group can end just before its output does.
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }
  child.on('spawn', () => running.add(kill)).on('close', () => running.delete(kill));
  const exitCode = once(child, 'close').then(([code]) => code as number | null);

  return {
    exitCode,
    hasEnded: () => child.exitCode !== null || child.signalCode !== null,
    error: (what: string) => new Error(`\`${command} ${args.join(' ')}\` ${what}:\n${output}`),
    output: () => output,
    async stop() {
      // Asked first, a server removes its lock file, which would keep the next one from starting.
      if (running.has(kill)) kill('SIGTERM');
      const timer = setTimeout(() => running.has(kill) && kill(), 5000);
      await exitCode;
      clearTimeout(timer);
    },
  };
}

/** Runs a command and returns its output. Throws, with that output, if it fails. */
export async function run(cwd: string, command: string, args: string[]) {
  const job = start(cwd, command, args);
  if ((await job.exitCode) !== 0) throw job.error('failed');
  return job.output();
}
