import { beforeAll, expect, test } from 'vitest';
import utilities from '../../.storybook/preview.css?inline';
import { Bar } from '../../stories/recipes/examples/Bar';
import { Hairline } from '../../stories/recipes/examples/Hairline';
import { centreOf, keys, mouse } from '../support/input';
import { box, part, render } from '../support/render';
import { values } from '../support/slider';

beforeAll(() => {
  const style = Object.assign(document.createElement('style'), { textContent: utilities });
  document.head.append(style);
  return () => style.remove();
});

test('the bar takes a press through its label, and shows the focus', async () => {
  render(<Bar />);
  const track = part('slider-track');
  await keys('{Tab}');
  expect(getComputedStyle(track).outlineStyle).toBe('solid');
  await mouse.click(centreOf(track, -box(track).width / 4));
  expect(values()[0]).toBe(25);
});

test("the hairline's thumb appears on hover and on focus", async () => {
  render(<Hairline />);
  const opacity = () => getComputedStyle(part('slider-thumb')).opacity;
  await mouse.move(centreOf(part('slider-track'), 0, 8));
  await expect.poll(opacity).toBe('1');
  await mouse.move(centreOf(part('slider-track'), 0, 200));
  await expect.poll(opacity).toBe('0');
  await keys('{Tab}');
  await expect.poll(opacity).toBe('1');
});
