import type { DOMAttributes, PointerEvent as ReactPointerEvent, SyntheticEvent } from 'react';
import { windowOf } from '../../dom/element.js';
import { isReplay, replay } from '../../host/replay.js';
import { hideFromAncestors, isOn } from '../../host/gesture.js';
import { peekingAt, positionShowing } from './layout.js';
import { carouselClasses } from './recipe.js';
import { DRAG_THRESHOLD } from './useDrag.js';
import type { Motion } from './useMotion.js';

/** A selector for the buttons that each stand for a slide. */
export const PICKERS: string = `:is(.${carouselClasses.dot}, .${carouselClasses.thumbnail})`;

function swallow(event: Event) {
  event.preventDefault();
  event.stopPropagation();
}

/** Holds a press back from ancestors until its release shows whether it was a click for them. */
function holdPress(
  { nativeEvent: press, currentTarget: root }: ReactPointerEvent,
  isOurs: boolean,
) {
  const view = windowOf(root);
  const listeners = new view.AbortController();
  const options = { capture: true, signal: listeners.signal };
  let hasMoved = false;

  const onMove = ({ pointerId, clientX, clientY }: PointerEvent) => {
    const distance = Math.hypot(clientX - press.clientX, clientY - press.clientY);
    hasMoved ||= pointerId === press.pointerId && distance > DRAG_THRESHOLD;
  };
  const onRelease = ({ pointerId }: PointerEvent) => {
    if (pointerId !== press.pointerId) return;
    // Released beside the track, a drag clicks whatever holds both.
    if (hasMoved) root.ownerDocument.addEventListener('click', swallow, options);
    else if (!isOurs) replay(press, root);
    view.setTimeout(() => listeners.abort());
  };
  view.addEventListener('pointermove', onMove, options);
  view.addEventListener('pointerup', onRelease, options);
  view.addEventListener('pointercancel', () => listeners.abort(), options);
  // The browser's own drag, of a draggable ancestor.
  view.addEventListener('dragstart', swallow, options);
}

/** The root's handlers. They keep a drag, and a press on a dot or a peeking slide, from ancestors. */
export function shieldProps({
  canMove,
  layout,
  stops,
  index,
  goTo,
}: Motion): DOMAttributes<Element> {
  const isDragStart = (event: SyntheticEvent & { button?: number }) =>
    canMove && !event.button && isOn(`.${carouselClasses.track}`, event);
  const keepDot = (event: SyntheticEvent) => {
    if (isOn(PICKERS, event)) hideFromAncestors(event);
  };
  const keepStart = (event: SyntheticEvent) =>
    isDragStart(event) ? hideFromAncestors(event) : keepDot(event);
  return {
    onPointerDown(event) {
      // A carousel in a slide has already found this one to be a click.
      if (isReplay(event.nativeEvent)) return;
      keepStart(event);
      if (!isDragStart(event) || event.defaultPrevented) return;
      holdPress(event, peekingAt(layout, event.nativeEvent) !== undefined);
    },
    onMouseDown: keepStart,
    onTouchStart: keepStart,
    onClick(event) {
      const slide = isDragStart(event) ? peekingAt(layout, event.nativeEvent) : undefined;
      if (slide === undefined) return keepDot(event);
      hideFromAncestors(event);
      // An enclosing link would act on it.
      event.preventDefault();
      goTo(positionShowing(layout!, stops, index, slide));
    },
  };
}
