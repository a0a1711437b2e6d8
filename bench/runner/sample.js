import { openTab } from './tab.js';

const WARM_UP_ROUNDS = 2;
/** The same code runs several percent faster in one process than in the next, so each has a few. */
const ROUNDS_PER_PROCESS = 3;

/** Runs every row of a measure, and returns the samples by row. */
export async function sample({ browser, url, measure, rounds }) {
  const rows = [...measure.rows];
  const results = new Map(rows.map(({ name }) => [name, []]));

  const [warmUps, perProcess] = measure.isCold ? [0, 1] : [WARM_UP_ROUNDS, ROUNDS_PER_PROCESS];
  let left = Math.min(rounds, measure.maxRounds ?? rounds);
  for (; left > 0; left -= perProcess) {
    const tabs = new Map();
    for (const row of rows) tabs.set(row, await openTab(browser, url, row));

    for (let round = -warmUps; round < Math.min(left, perProcess); round++) {
      for (const row of rows) {
        const samples = await row.run(tabs.get(row));
        if (round >= 0) results.get(row.name).push(...samples);
      }
      // Taking turns in a rotating order spreads any drift of the machine over all contenders.
      rows.push(rows.shift());
    }
    await Promise.all([...tabs.values()].map((tab) => tab.close()));
  }
  return results;
}
