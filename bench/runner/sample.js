import { openTab } from './tab.js';

const WARM_UP_ROUNDS = 2;

/** Runs one measure on every contender, and returns the samples by contender. */
export async function sample({ browser, url, suite, measure, rounds }) {
  const tabs = [];
  for (const contender of suite.contenders) tabs.push(await openTab(browser, url, contender));
  const results = new Map(tabs.map(({ name }) => [name, []]));

  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const tab of tabs) {
      const samples = await measure.run(tab);
      if (round >= 0) results.get(tab.name).push(...samples);
    }
    // Taking turns in a rotating order spreads any drift of the machine over all contenders.
    tabs.push(tabs.shift());
  }

  await Promise.all(tabs.map((tab) => tab.close()));
  return results;
}
