/** Mounting `count` controlled instances, through to paint. One sample per round. */
export function mount({ count }) {
  return {
    name: 'mount',
    title: `mount ${count}`,
    async run(tab) {
      await tab.collectGarbage();
      const lap = await tab.startClock();
      await tab.call('mount', count);
      const sample = await lap();

      const visible = await tab.call('countThumbs');
      if (visible !== count) tab.fail(`${visible} of ${count} thumbs are visible.`);
      await tab.call('unmount');
      return [sample];
    },
  };
}
