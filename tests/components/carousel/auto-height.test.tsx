import { expect, test } from 'vitest';
import { emulate, mouse } from '../../support/input';
import { box } from '../../support/render';
import { button, mount, slideOf, track } from './support';

const slides = Object.entries({ A: 60, B: 200, C: 100, D: 40 }).map(([name, height]) => (
  <div key={name} style={{ height }}>
    {name}
  </div>
));
const height = () => box(track()).height;

test.each([{}, { transition: 'fade' }, { isLooping: true }])(
  'it is as tall as the slide in view, also as that grows: %j',
  async (props) => {
    const { update } = await mount({ slides, hasAutoHeight: true, ...props });
    await expect.poll(height).toBe(60);
    await mouse.click(button('3 of 4'));
    await expect.poll(height).toBe(100);
    slideOf('C').firstChild.style.height = '150px';
    await expect.poll(height).toBe(150);
    await update({ hasAutoHeight: false });
    expect(height()).toBe(200);
  },
);

test('it fits the tallest of several, at once under reduced motion', async () => {
  await emulate({ 'prefers-reduced-motion': 'reduce' });
  await mount({ slides, hasAutoHeight: true, style: { '--detent-carousel-slides': 2 } });
  expect(height()).toBe(200);
  await mouse.click(button('3 of 4'));
  expect(height()).toBe(100);
});

test('a vertical one keeps its height', async () => {
  await mount({ slides, hasAutoHeight: true, orientation: 'vertical' });
  expect(height()).toBe(320);
});
