import { openTab } from './tab.js';

const WARM_UP_ROUNDS = 2;

/** Runs every row of a measure, and returns the samples by row. */
export async function sample({ browser, url, measure, rounds }) {
  const turns = [];
  for (const row of measure.rows) turns.push({ ...row, tab: await openTab(browser, url, row) });
  const results = new Map(turns.map(({ name }) => [name, []]));

  const timed = Math.min(rounds, measure.maxRounds ?? rounds);
  for (let round = -WARM_UP_ROUNDS; round < timed; round++) {
    for (const { name, run, tab } of turns) {
      const samples = await run(tab);
      if (round >= 0) results.get(name).push(...samples);
    }
    // Taking turns in a rotating order spreads any drift of the machine over all contenders.
    turns.push(turns.shift());
  }

  await Promise.all(turns.map(({ tab }) => tab.close()));
  return results;
}
