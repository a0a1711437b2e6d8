import { VolumeSlider } from 'detent-ui';
import { expect, test } from 'vitest';
import { box, part, render } from '../support/render';
import { targetsUnder } from '../support/targets';

test.each(['sm', 'md', 'lg'])(
  'a finger has 44 px to hit on every target of size %s',
  async (size) => {
    expect(await targetsUnder(44, size)).toEqual([]);
  },
);

test('a collapsible volume track stays open, as nothing can hover over it', () => {
  render(<VolumeSlider isCollapsible />);
  expect(box(part('slider-track')).width).toBe(99);
});
