/** A library that renders every toast again for each new one would take many minutes. */
const LIMIT_MS = 2000;

/**
 * Raising `count` toasts in one loop, through to paint. One sample per round. A burst that is
 * still rendering at the limit is cut short, and its sample is a lower bound.
 */
export function burst({ count }) {
  return {
    name: 'burst',
    title: `burst of ${count.toLocaleString('en')}`,
    async run(tab) {
      await tab.call('mount', 1);
      await tab.collectGarbage();
      const lap = await tab.startClock();
      const isCutShort = await tab.call('burst', count, LIMIT_MS);
      const sample = await lap();

      const raised = await tab.call('countRaised');
      if (raised !== count) tab.fail(`${raised} of ${count} toasts were raised.`);
      await tab.call('toastShown');
      // Unmounting first spares the region a render for each toast that closes.
      await tab.call('unmount');
      await tab.call('clearToasts');
      return [{ ...sample, isCutShort }];
    },
  };
}
