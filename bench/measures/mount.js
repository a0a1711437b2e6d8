/**
 * Mounting `count` instances, through to paint. One sample per round. The clock runs on for
 * `linger` ms, to count work that a library puts off with a timer.
 */
export function mount({ count, linger = 0 }) {
  return {
    name: 'mount',
    title: `mount ${count.toLocaleString('en')}`,
    async run(tab) {
      await tab.collectGarbage();
      const lap = await tab.startClock();
      await tab.call('mount', count, linger);
      const sample = await lap();

      const visible = await tab.call('countThumbs');
      if (visible !== count) tab.fail(`${visible} of ${count} thumbs are visible.`);
      if (!(await tab.call('isThumbOnScreen'))) tab.fail('the first thumb is out of view.');
      await tab.call('unmount');
      return [sample];
    },
  };
}

/** The first mount of one instance in a new process, before any of its code has run. */
export function cold() {
  return { ...mount({ count: 1 }), name: 'cold', title: 'cold first mount', isCold: true };
}
