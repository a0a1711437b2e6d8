/** Scrolling a timeline by `pixels`, through to paint, with the input that the library takes. */
export function scroll({ steps, pixels, linger = 0 }) {
  return {
    name: 'scroll',
    title: 'scroll step',
    async run(tab) {
      await tab.call('mount', 1, linger);
      let { scrollsBy, x, y } = await tab.call('scrollGrip');
      const isDrag = scrollsBy === 'drag';
      const advance = () =>
        isDrag ? tab.mouse.move((x -= pixels), y) : tab.mouse.wheel(pixels, 0);
      await tab.mouse.move(x, y);
      if (isDrag) await tab.mouse.down();
      // Starting the gesture is not a step.
      await tab.call('noteScroll');
      await advance();
      await tab.call('scrollPainted');
      await tab.call('settle');
      const start = await tab.call('readScroll');
      const oldLabels = await tab.call('labelsInView');

      const samples = await tab.timeSteps(steps, async () => {
        await advance();
        await tab.call('scrollPainted');
      });

      const distance = (await tab.call('readScroll')) - start;
      const wanted = steps * pixels;
      if (!(Math.abs(distance - wanted) <= 2)) tab.fail(`scrolled ${distance} of ${wanted} px.`);
      const labels = await tab.call('labelsInView');
      if (!labels || labels === oldLabels) tab.fail('the scale shows no new dates.');
      if (isDrag) await tab.mouse.up();
      await tab.call('unmount');
      return samples;
    },
  };
}
