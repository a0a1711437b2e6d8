import { Slider, VolumeSlider } from 'detent-ui';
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

test.each(['pill', 'bar', 'hairline', 'knob'])(
  'a finger has 44 px to hit on a %s',
  async (shape) => {
    expect(await targetsUnder(44, 'sm', shape)).toEqual([]);
  },
);

test("a hairline's thumb always shows, as nothing can hover over it", () => {
  render(<Slider label="Level" shape="hairline" />);
  expect(getComputedStyle(part('slider-thumb')).opacity).toBe('1');
});
