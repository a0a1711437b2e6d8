import { boxMeasurer } from '../../dom/box.js';
import { headingOf, type Geometry } from './Geometry.js';

/**
 * The padding box of an area: the first value rises to the right, and the second upwards, unless
 * they are inverted. It does not mirror, since the picture or the chart under it does not.
 */
export function planar(inverted: readonly [x: boolean, y: boolean]): Geometry {
  const [signX, signY] = inverted.map((isInverted) => (isInverted ? -1 : 1)) as [number, number];
  return {
    orientation: 'horizontal',
    orientationOf: (handle) => (handle === 1 ? 'vertical' : 'horizontal'),
    isInverted: (index) => !!inverted[index],

    survey(area) {
      const measure = boxMeasurer(area);
      return (point) => {
        const box = measure();
        const [x, y] = box.locate(point);
        const [width, height] = [area.clientWidth || box.width, area.clientHeight || box.height];
        const drawn = [
          (x - area.clientLeft) / width || 0,
          1 - ((y - area.clientTop) / height || 0),
        ];
        return {
          position: drawn.map((along, index) => (inverted[index] ? 1 - along : along)),
          length: Math.hypot(...box.toScreen([width, 0])),
          distance: 0,
        };
      };
    },

    swipe: () => 'any',

    aim(area, arrow) {
      const across = headingOf(area, [signX, 0]);
      if (across.axis === arrow) return { handle: 0, sign: across.sign };
      const [x, y] = boxMeasurer(area)().toScreen([0, -signY]);
      return { handle: 1, sign: Math.sign(arrow === 'x' ? x : -y) };
    },
  };
}
