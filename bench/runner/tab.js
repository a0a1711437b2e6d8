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
    name: contender.name,
    mouse: page.mouse,
    fail,
    close: () => page.close(),
    collectGarbage: () => session.send('HeapProfiler.collectGarbage'),

    /** Calls one of the actions in page/actions.tsx. */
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

    /** Returns a function that gives the main thread's milliseconds since its previous call. */
    async startClock() {
      let previous = await readClock(session);
      return async () => {
        const now = await readClock(session);
        const lap = Object.entries(now).map(([key, time]) => [key, time - previous[key]]);
        previous = now;
        return Object.fromEntries(lap);
      };
    },
  };
}

async function readClock(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  const read = (name) => metrics.find((metric) => metric.name === name).value * 1000;
  return {
    total: read('TaskDuration'),
    script: read('ScriptDuration'),
    style: read('RecalcStyleDuration'),
    layout: read('LayoutDuration'),
  };
}
