import { Carousel } from 'detent-ui';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { part, parts, render } from '../../support/render';
import { settle } from './support';

const numbers = (count) => Array.from({ length: count }, (_, index) => index);

/** How many items the array methods are given to go through while `work` runs. */
async function itemsVisited(work) {
  let total = 0;
  const names = ['includes', 'indexOf', 'map', 'filter'];
  const originals = Object.fromEntries(names.map((name) => [name, Array.prototype[name]]));
  for (const name of names) {
    Array.prototype[name] = function (...args) {
      total += this.length;
      return originals[name].apply(this, args);
    };
  }
  try {
    await work();
  } finally {
    Object.assign(Array.prototype, originals);
  }
  return total;
}

async function costOfMove(count) {
  const ui = (index, step) => (
    <Carousel aria-label="Many" slides={numbers(count)} {...{ index, step }} />
  );
  const { rerender, unmount } = render(ui(0, 1));
  await expect.poll(() => part('carousel-slide[inert]')).toBeTruthy();
  await settle();
  const cost = await itemsVisited(() => rerender(ui(1, 'page')));
  expect(parts('carousel-slide')[1].inert).toBe(false);
  unmount();
  return cost;
}

test('ten times the slides cost at most eleven times as much', async () => {
  const few = await costOfMove(20);
  expect(await costOfMove(200)).toBeLessThanOrEqual(11 * few);
});

test('slides past the limit are left out', () => {
  const html = renderToString(<Carousel aria-label="Many" slides={numbers(5001)} />);
  expect(html.match(/aria-roledescription="slide"/g)).toHaveLength(5000);
  expect(takeConsole().join()).toContain('first 5000 slides');
});
