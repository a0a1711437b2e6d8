/**
 * One mouse move of a drag, through to paint. Each move must show a new value. The mouse goes
 * `pixels` to the right each time, unless `path` says how far from the start it is after some moves.
 * With `panel`, the slider is the first of that many, whose one parent renders at each step.
 */
export function drag({ steps, pixels, path = (moves) => [moves * pixels, 0], linger = 0, panel }) {
  return {
    name: panel ? 'panel' : 'drag',
    title: panel ? `drag step in a panel of ${panel}` : 'drag step',
    async run(tab) {
      await tab.call(panel ? 'mountPanel' : 'mount', panel ?? 1, linger);
      const start = await tab.call('thumbCentre');
      let { x, y } = start;
      let moves = 0;
      function advance() {
        const [right, down] = path(++moves);
        [x, y] = [start.x + right, start.y + down];
        return tab.mouse.move(x, y);
      }

      await tab.mouse.move(x, y);
      await tab.mouse.down();
      // Starting the drag, and its transitions, is not a step.
      await advance();
      await tab.call('settle');
      await tab.call('noteValue');
      const before = await tab.call('readCommitted');

      const samples = await tab.timeSteps(steps, async () => {
        await advance();
        await tab.call('valuePainted');
      });

      if (!(await tab.call('isThumbAt', x, y))) tab.fail('the thumb did not follow the mouse.');
      await tab.call('committedOtherThan', before);
      await tab.mouse.up();
      await tab.call('unmount');
      return samples;
    },
  };
}
