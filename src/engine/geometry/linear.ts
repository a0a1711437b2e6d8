import { boxMeasurer } from '../../dom/box.js';
import { isRightToLeft, windowOf, type Orientation } from '../../dom/element.js';
import { headingOf, type Geometry } from './Geometry.js';

export interface LinearOptions {
  orientation?: Orientation;
  isInverted?: boolean;
  /** Whether a finger on the bare track always scrolls, so that only a tap there sets the value. */
  isScrollable?: boolean;
}

/** A straight track. Thumbs travel its padding box, so its borders are room for them. */
export function linear({ orientation, isInverted, isScrollable }: LinearOptions): Geometry {
  const isVertical = orientation === 'vertical';
  /** Whether values rise towards the track's own left or top. */
  const isReversed = (track: Element) => (isVertical || isRightToLeft(track)) !== !!isInverted;

  /** The way that values rise on the screen. */
  function heading(track: Element) {
    const step = isReversed(track) ? -1 : 1;
    return headingOf(track, isVertical ? [0, step] : [step, 0]);
  }

  return {
    orientation: isVertical ? 'vertical' : 'horizontal',
    isInverted: () => !!isInverted,

    survey(track) {
      const measure = boxMeasurer(track);
      const style = windowOf(track).getComputedStyle(track);
      const before = parseFloat(isVertical ? style.borderTopWidth : style.borderLeftWidth) || 0;
      const after = parseFloat(isVertical ? style.borderBottomWidth : style.borderRightWidth) || 0;
      const isBackwards = isReversed(track);

      return (point) => {
        const box = measure();
        const [x, y] = box.locate(point);
        const [along, across] = isVertical ? [y, x] : [x, y];
        const [outer, thickness] = isVertical ? [box.height, box.width] : [box.width, box.height];
        const length = outer - before - after;
        const position = (along - before) / length || 0;
        const zoom = Math.hypot(...box.toScreen(isVertical ? [0, 1] : [1, 0]));
        return {
          position: [isBackwards ? 1 - position : position],
          length: length * zoom,
          distance: Math.max(-across, across - thickness, 0) * zoom,
        };
      };
    },

    swipe: (track) => (isScrollable ? 'none' : heading(track).axis),

    aim(track, arrow, handle) {
      const { axis, sign } = heading(track);
      if (arrow === axis) return { handle, sign };
      // Across the track, up and forwards are more.
      return { handle, sign: arrow === 'x' && isRightToLeft(track) ? -1 : 1 };
    },
  };
}
