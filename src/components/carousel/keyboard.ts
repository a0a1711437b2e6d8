import type { KeyboardEvent } from 'react';
import { isRightToLeft } from '../../dom/element.js';
import { hideFromAncestors } from '../../host/gesture.js';
import type { CarouselState } from './context.js';

/** Arrows along the carousel, Home and End. A control inside a slide keeps the keys that it uses. */
export function onCarouselKey(
  event: KeyboardEvent,
  state: Omit<CarouselState, 'index'>,
  step: (sign: 1 | -1) => void,
): void {
  const { key, currentTarget } = event;
  const target = event.target as Element;
  const isOurs =
    state.count > 1 &&
    currentTarget.contains(target) &&
    target.matches('a, button:not([role]), .detent-carousel-track');
  if (!isOurs || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;

  const arrows =
    state.orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  if (state.orientation === 'horizontal' && isRightToLeft(currentTarget)) arrows.reverse();
  if (arrows.includes(key)) step(key === arrows[0] ? -1 : 1);
  else if (key === 'Home' || key === 'End') state.goTo(key === 'Home' ? 0 : state.count - 1);
  else return;
  event.preventDefault();
  hideFromAncestors(event);
}
