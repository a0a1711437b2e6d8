/** One mouse move of a drag, through to paint. Each move must commit a new value. */
export function drag({ steps, pixels }) {
  return {
    name: 'drag',
    title: 'one drag step',
    async run(tab) {
      await tab.call('mount', 1);
      let { x, y } = await tab.call('thumbCentre');
      await tab.mouse.move(x, y);
      await tab.mouse.down();
      // Starting the drag, and its transitions, is not a step.
      await tab.mouse.move((x += pixels), y);
      await tab.call('settle');

      const samples = [];
      const lap = await tab.startClock();
      for (let step = 0; step < steps; step++) {
        await tab.mouse.move((x += pixels), y);
        await tab.call('changePainted');
        samples.push(await lap());
      }

      if (!(await tab.call('isThumbAt', x, y))) tab.fail('the thumb did not follow the mouse.');
      await tab.mouse.up();
      await tab.call('unmount');
      return samples;
    },
  };
}
