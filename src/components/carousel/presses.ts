import type { DOMAttributes, MouseEvent } from 'react';
import { boundary, claim, hideFromAncestors, isOn } from '../../host/gesture.js';
import { selectRowOnClick } from '../../host/libraries.js';
import { peekingAt, positionShowing } from './layout.js';
import { carouselClasses } from './recipe.js';
import type { Motion } from './useMotion.js';

/** A selector for the buttons that each stand for a slide. */
export const PICKERS: string = `:is(.${carouselClasses.dot}, .${carouselClasses.thumbnail})`;

/** The root's handlers. A press on a dot, a thumbnail or a peeking slide is ours from the start. */
export function pressProps(motion: Motion): DOMAttributes<Element> {
  const { canMove, layout, stops, index, goTo, keepPress } = motion;
  const isOnTrack = (event: MouseEvent) =>
    canMove && !event.button && isOn(`.${carouselClasses.track}`, event);
  const peekingSlide = (event: MouseEvent) =>
    isOnTrack(event) ? peekingAt(layout, event.nativeEvent) : undefined;
  return {
    ...boundary,
    onPointerDown(event) {
      keepPress(event.nativeEvent);
      if (isOn(PICKERS, event) || peekingSlide(event) !== undefined) claim(event.nativeEvent);
      else if (isOnTrack(event)) selectRowOnClick(event);
      boundary.onPointerDown?.(event);
    },
    onClick(event) {
      const slide = peekingSlide(event);
      if (slide !== undefined) goTo(positionShowing(layout!, stops, index, slide));
      if (slide !== undefined || isOn(PICKERS, event)) {
        // Also for a click from a key, which no claim covers. A link around would act on it.
        hideFromAncestors(event);
        event.preventDefault();
      }
      boundary.onClick?.(event);
    },
  };
}
