import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { printed, type Desktop } from '../support/desktop.js';

const CUSTOMIZATIONS = 'orca-customizations.py';
/** How long to wait for speech that is expected. */
const PATIENCE_MS = 6000;
/** Orca has finished when it has been idle and silent for so many of its ticks, of 50 ms each. */
const QUIET_TICKS = 8;

export type Orca = Awaited<ReturnType<typeof startOrca>>;

/** Starts the screen reader. It refuses if this user is running another. */
export async function startOrca(desktop: Desktop) {
  await copyFile(new URL(CUSTOMIZATIONS, import.meta.url), join(desktop.home, CUSTOMIZATIONS));
  const job = desktop.launch('orca', ['--user-prefs', desktop.home]);
  await printed(job, /^IDLE$/m);

  let cursor = 0;
  function newLines() {
    if (job.hasEnded()) throw job.error('ended');
    const output = job.output();
    const text = output.slice(cursor, output.lastIndexOf('\n') + 1);
    cursor += text.length;
    return text.split('\n');
  }

  return {
    /** What Orca has said since the last call. It waits for `isComplete`, and then for quiet. */
    async listen(isComplete: (speech: string) => boolean = () => true) {
      const deadline = Date.now() + PATIENCE_MS;
      const phrases: string[] = [];
      const speech = () => phrases.join(' ').replace(/\s+/g, ' ').trim();
      const take = (line: string) => phrases.push(JSON.parse(line.slice('SAID '.length)));
      // Ticks from before the call are no proof of quiet.
      for (const line of newLines()) if (line.startsWith('SAID ')) take(line);

      let ticks = 0;
      while (ticks < QUIET_TICKS || (!isComplete(speech()) && Date.now() < deadline)) {
        if (Date.now() > deadline + PATIENCE_MS) break;
        await setTimeout(25);
        for (const line of newLines()) {
          if (line === 'IDLE') ticks++;
          if (!line.startsWith('SAID ')) continue;
          take(line);
          ticks = 0;
        }
      }
      return speech();
    },
  };
}
