import { startClock } from './clock.js';
import { createMouse } from './mouse.js';

/** Opens a contender in a renderer process of its own. Measures drive it through the result. */
export async function openTab(browser, url, contender) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`${url}?contender=${encodeURIComponent(contender.path)}`);

  // The bare protocol: Playwright's own `evaluate` would add its script to the time measured.
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  const fail = (message) => {
    throw new Error(`${contender.name}: ${message}`);
  };

  return {
    mouse: createMouse(session),
    fail,
    close: () => page.close(),
    collectGarbage: () => session.send('HeapProfiler.collectGarbage'),

    /** Calls one of the actions in page/actions/. */
    async call(action, ...args) {
      const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
        expression: `ready.then((actions) => actions.${action}(...${JSON.stringify(args)}))`,
        awaitPromise: true,
        returnByValue: true,
      });
      if (errors.length > 0) fail(errors.join('\n'));
      if (exceptionDetails) fail(exceptionDetails.exception.description);
      return result.value;
    },

    startClock: () => startClock(session),

    /** Returns a sample for each of `count` calls of `step`. */
    async timeSteps(count, step) {
      const samples = [];
      const lap = await startClock(session);
      while (samples.length < count) {
        await step();
        samples.push(await lap());
      }
      return samples;
    },
  };
}
