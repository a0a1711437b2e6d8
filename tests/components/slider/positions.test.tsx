import { Dial, DialThumb, DialTrack, RangeSlider, Slider } from 'detent-ui';
import { Profiler } from 'react';
import { expect, test, vi } from 'vitest';
import { mouse } from '../../support/input';
import { part, parts, render } from '../../support/render';
import { at } from '../../support/slider';

const read = (element, name) => getComputedStyle(element).getPropertyValue(`--detent-${name}`);
const pointer = () => read(part('slider-track'), 'pointer-position');

test('thumbs, their children and the fill can read their positions through a drag', async () => {
  render(<RangeSlider aria-label="Price" maxValue={200} defaultValue={[50, 100]} />);
  await mouse.down(at(50));
  await mouse.move(at(80));
  const inside = parts('slider-thumb').map((thumb) => thumb.firstElementChild);
  expect(inside.map((child) => read(child, 'thumb-position'))).toEqual(['0.25', '0.8']);
  const ends = ['fill-start', 'fill-end'].map((name) => read(part('slider-fill'), name));
  expect(ends).toEqual(['0.25', '0.8']);
  await mouse.up();
});

test("a dial's thumb has its position, for the user's style", () => {
  render(
    <Dial aria-label="Gain" defaultValue={30}>
      <DialTrack>
        <DialThumb style={{ opacity: 'var(--detent-thumb-position)' }} />
      </DialTrack>
    </Dial>,
  );
  expect(getComputedStyle(part('dial-thumb')).opacity).toBe('0.3');
});

test.each([false, true])('a hovered track has the pointer, inverted: %s', async (isInverted) => {
  const onRender = vi.fn();
  render(
    <Profiler id="slider" onRender={onRender}>
      <Slider aria-label="Level" defaultValue={50} isInverted={isInverted} />
    </Profiler>,
  );
  await mouse.move(at(20, 8));
  await mouse.move(at(25, 8));
  onRender.mockClear();
  await mouse.move(at(30, 8));
  expect(+pointer()).toBeCloseTo(0.3, 2);
  expect(onRender).not.toHaveBeenCalled();
  await mouse.move(at(30, 50));
  expect(pointer()).toBe('');
});
