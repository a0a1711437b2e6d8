import { boxMeasurer } from '../../dom/box.js';
import { isRightToLeft } from '../../dom/element.js';
import { headingOf, type Geometry, type ScreenAxis } from './Geometry.js';

export interface RelativeOptions {
  /** The surface's own axis that counts. Upwards is more, and so is the way that text runs. */
  axis: ScreenAxis;
  /** How many pixels of travel cover the whole of the values' axis. */
  length: number;
}

/** Goes by the distance that a pointer travels, wherever it was pressed. */
export function relative({ axis, length }: RelativeOptions): Geometry {
  const isVertical = axis === 'y';
  const forwards = (surface: Element) => (isVertical || isRightToLeft(surface) ? -1 : 1);

  return {
    orientation: isVertical ? 'vertical' : 'horizontal',
    isInverted: () => false,
    isRelative: true,

    survey(surface, [near = 0] = []) {
      // Measured once: the surface may move or grow as its value changes, and that is no travel.
      const box = boxMeasurer(surface)();
      const sign = forwards(surface);
      let origin: number | undefined;
      return (point) => {
        const along = sign * box.locate(point)[isVertical ? 1 : 0];
        origin ??= along;
        return { position: [near + (along - origin) / length], length, distance: 0 };
      };
    },

    swipe: (surface) => headingOf(surface, isVertical ? [0, -1] : [1, 0]).axis,

    aim: (surface, arrow, handle) => ({
      handle,
      sign: arrow === 'x' && !isVertical ? forwards(surface) : 1,
    }),
  };
}
