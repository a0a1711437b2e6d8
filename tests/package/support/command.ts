import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';

const isWindows = process.platform === 'win32';

// `npm test` puts the checkout's tools on PATH, where they would hide a missing dependency.
const PATH = process.env.PATH?.split(delimiter)
  .filter((folder) => !/node_modules[\\/]\.bin$/.test(folder))
  .join(delimiter);

const running = new Set<() => void>();
process.on('exit', () => running.forEach((kill) => kill()));

/** Starts a command in a process group of its own, so that `stop` reaches its children too. */
export function start(cwd: string, command: string, args: string[]) {
  // On Windows npm is a batch file, which only a shell can run.
  const child = spawn(command, isWindows ? args.map((arg) => `"${arg}"`) : args, {
    cwd,
    env: { ...process.env, PATH },
    shell: isWindows,
    detached: !isWindows,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  function kill() {
    if (isWindows) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-child.pid!, 'SIGKILL');
  }
  child.on('spawn', () => running.add(kill)).on('exit', () => running.delete(kill));
  const exitCode = once(child, 'close').then(([code]) => code as number | null);

  return {
    exitCode,
    hasEnded: () => child.exitCode !== null || child.signalCode !== null,
    error: (what: string) => new Error(`\`${command} ${args.join(' ')}\` ${what}:\n${output}`),
    output: () => output,
    async stop() {
      if (running.has(kill)) kill();
      await exitCode;
    },
  };
}

/** Runs a command and returns its output. Throws, with that output, if it fails. */
export async function run(cwd: string, command: string, args: string[]) {
  const job = start(cwd, command, args);
  if ((await job.exitCode) !== 0) throw job.error('failed');
  return job.output();
}
