/** Returns a function that gives the main thread's milliseconds since its previous call. */
export async function startClock(session) {
  let previous = await readClock(session);
  return async () => {
    const now = await readClock(session);
    const lap = Object.entries(now).map(([key, time]) => [key, time - previous[key]]);
    previous = now;
    return Object.fromEntries(lap);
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
