/** Hydrating `count` instances whose markup is already painted. One sample per round. */
export function hydrate({ count }) {
  return {
    name: 'hydrate',
    title: `hydrate ${count}`,
    async run(tab) {
      await tab.call('showServerMarkup', count);
      await tab.collectGarbage();
      const lap = await tab.startClock();
      await tab.call('hydrate', count);
      const sample = await lap();

      const visible = await tab.call('countThumbs');
      if (visible !== count) tab.fail(`${visible} of ${count} thumbs are visible.`);
      await tab.call('unmount');
      return [sample];
    },
  };
}
