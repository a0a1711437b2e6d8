import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { centreOf, mouse, touch } from '../../support/input';
import { box, part, render } from '../../support/render';
import { values } from '../../support/slider';

/** A point at an angle from the top, some pixels outside the ring. */
function onRing(degrees, outside = 0) {
  const track = part('dial-track');
  const [radians, radius] = [(degrees * Math.PI) / 180, track.clientWidth / 2 + outside];
  return centreOf(track, radius * Math.sin(radians), -radius * Math.cos(radians));
}

test.each([
  ['the gap', {}, 180, 0],
  ['a corner', {}, 45, 24],
  ['the blank half', { startAngle: -90, endAngle: 90 }, 135, 0],
  ["a knob's corner", { drag: 'vertical' }, 45, 24],
])('in %s a click changes nothing, and a finger scrolls', async (_, props, degrees, outside) => {
  render(
    <div style={{ paddingTop: 100, height: 2000 }}>
      <D.Dial aria-label="Heat" defaultValue={20} {...props} />
    </div>,
  );
  const point = onRing(degrees, outside);
  await mouse.click(point);
  await touch.drag(point, { ...point, y: point.y - 80 });
  expect(values()).toEqual([20]);
  expect(scrollY).toBeGreaterThan(0);
});

test.each([-11, 11])('the ring takes a press %i px off its middle', async (outside) => {
  render(<D.Dial aria-label="Heat" defaultValue={20} />);
  await mouse.click(onRing(0, outside));
  expect(values()).toEqual([50]);
});

test.each([{}, { marks: [{ value: 0, label: 'Off' }] }])(
  'a size of 100% fills the column, with %j',
  (props) => {
    const { container } = render(
      <D.Dial label="Heat" style={{ '--detent-dial-size': '100%' }} {...props} />,
    );
    const { width, height } = box(part('dial-track'));
    expect(width + 2 * parseFloat(getComputedStyle(part('dial-track')).marginLeft)).toBe(418);
    expect([height, container.scrollWidth]).toEqual([width, 418]);
    expect(parseFloat(getComputedStyle(part('slider-output')).fontSize)).toBeCloseTo(width / 7, 1);
  },
);
