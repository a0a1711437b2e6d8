/** One mouse move of a drag, through to paint. Each move must show a new value. */
export function drag({ steps, pixels, linger = 0 }) {
  return {
    name: 'drag',
    title: 'drag step',
    async run(tab) {
      await tab.call('mount', 1, linger);
      let { x, y } = await tab.call('thumbCentre');
      await tab.mouse.move(x, y);
      await tab.mouse.down();
      // Starting the drag, and its transitions, is not a step.
      await tab.mouse.move((x += pixels), y);
      await tab.call('settle');
      await tab.call('noteValue');
      const before = await tab.call('readCommitted');

      const samples = await tab.timeSteps(steps, async () => {
        await tab.mouse.move((x += pixels), y);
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
