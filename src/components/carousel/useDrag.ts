import { useRef, useState, type PointerEventHandler } from 'react';
import { boxMeasurer, type Box } from '../../dom/box.js';
import { windowOf } from '../../dom/element.js';
import { useEvent } from '../../hooks/useEvent.js';
import type { Embla } from './layout.js';
import { carouselClasses } from './recipe.js';

type Input = MouseEvent | TouchEvent;

interface Gesture {
  press: Input;
  move?: Input;
  box: Box;
  listeners: AbortController;
}

export interface Drag {
  isDragging: boolean;
  /** For the root. */
  onPointerDownCapture: PointerEventHandler;
  /** Embla's option: whether a press starts a drag. */
  watchDrag(embla: Embla, press: Input): boolean;
  /** Embla forgets a drag whenever it measures again. This hands it back. */
  resume(embla: Embla): void;
  end(): void;
}

/** Embla's own: a press that has moved further, in pixels, is no click. */
export const DRAG_THRESHOLD = 10;

const pointOf = (event: Input) => ('touches' in event ? event.touches[0] : event);

/** Embla swallows the click after a drag, for which a button of React Aria's would stay pressed. */
function cancelPress(embla: Embla, { press, move = press }: Gesture) {
  const pressed = (press.target as Element).closest('[data-pressed]');
  const [from, to] = [pointOf(press), pointOf(move)];
  if (!from || !to || !embla.rootNode().contains(pressed)) return;
  const along = embla.internalEngine().axis.scroll === 'x' ? 'clientX' : 'clientY';
  if (Math.abs(to[along] - from[along]) <= DRAG_THRESHOLD) return;
  pressed!.dispatchEvent(new (windowOf(pressed!).PointerEvent)('pointercancel', { bubbles: true }));
}

/** Has Embla hear an event again. The copy does not bubble. */
function repeat(event: Input, embla: Embla) {
  const track = embla.rootNode();
  const view = windowOf(track);
  const { type, timeStamp } = event;
  const isTouch = 'touches' in event;
  // Not every browser can construct a TouchEvent.
  const copy = isTouch
    ? Object.assign(new view.Event(type, { cancelable: true }), {
        touches: event.touches,
        targetTouches: event.targetTouches,
        changedTouches: event.changedTouches,
      })
    : new view.MouseEvent(type, { clientX: event.clientX, clientY: event.clientY, buttons: 1 });
  // The times tell a flick from a slow drag.
  Object.defineProperty(copy, 'timeStamp', { value: timeStamp });
  (type === 'mousemove' ? track.ownerDocument : track).dispatchEvent(copy);
}

/** Embla takes the screen's pixels for the track's. This adds what a scaled ancestor makes it miss. */
function makeUpForScale(embla: Embla, box: Box, from: Input, to: Input) {
  const [a, b] = [pointOf(from), pointOf(to)];
  const { axis, dragHandler, target } = embla.internalEngine();
  if (!a || !b || !dragHandler.pointerDown()) return;
  const along = axis.scroll === 'x' ? 0 : 1;
  const onScreen = along ? b.clientY - a.clientY : b.clientX - a.clientX;
  target.add(axis.direction(box.locate(b)[along] - box.locate(a)[along] - onScreen));
}

/**
 * Of nested carousels, a press is for the innermost that can move. A finger soon shows its
 * direction, so it is also for the innermost that lies the other way.
 */
function isNearest(track: HTMLElement, press: Input) {
  const way = 'touches' in press ? `[data-orientation=${track.dataset.orientation}]` : '';
  const movable = `.${carouselClasses.track}${way}:not(:has(> [data-still]))`;
  return (press.target as Element).closest(movable) === track;
}

/** Decides which presses drag the slides, and keeps a drag alive while they change. */
export function useDrag(canMove: boolean): Drag {
  const [isDragging, setDragging] = useState(false);
  const gestureRef = useRef<Gesture>(undefined);
  const isResumingRef = useRef(false);
  // Embla listens to mouse and touch events, so it cannot see that a control has claimed the pointer.
  const pointerRef = useRef<Event>(undefined);

  const end = useEvent(() => {
    gestureRef.current?.listeners.abort();
    gestureRef.current = undefined;
    setDragging(false);
  });

  // The release ends it, and no cleanup does: React also cleans up what it only hides.
  function follow(embla: Embla, press: Input) {
    const target = press.target as Element;
    const view = windowOf(target);
    const box = boxMeasurer(embla.rootNode())();
    const gesture: Gesture = { press, box, listeners: new view.AbortController() };
    const options = { capture: true, signal: gesture.listeners.signal };
    const onInput = (event: Event) => {
      if (event.target === embla.rootNode() && !event.bubbles) return;
      // A touch stays with the element that it began on, even once that has left the page.
      if ('touches' in event && !target.isConnected) repeat(event as Input, embla);
      if (!event.type.endsWith('move')) {
        cancelPress(embla, gesture);
        return end();
      }
      makeUpForScale(embla, box, gesture.move ?? press, event as Input);
      gesture.move = event as Input;
    };
    for (const type of ['mousemove', 'mouseup']) view.addEventListener(type, onInput, options);
    for (const type of ['touchmove', 'touchend', 'touchcancel']) {
      target.addEventListener(type, onInput, options);
    }
    gestureRef.current?.listeners.abort();
    gestureRef.current = gesture;
    setDragging(true);
  }

  const watchDrag = useEvent((embla: Embla, press: Input) => {
    if (isResumingRef.current) return true;
    const target = press.target as HTMLElement;
    const isDrag =
      canMove &&
      !(press as MouseEvent).button &&
      !pointerRef.current?.defaultPrevented &&
      !target.matches('input, select, textarea') &&
      !target.isContentEditable &&
      isNearest(embla.rootNode(), press);
    if (isDrag) follow(embla, press);
    return isDrag;
  });

  const resume = useEvent((embla: Embla) => {
    if (!gestureRef.current) return;
    const { press, move, box } = gestureRef.current;
    if (embla.scrollSnapList().length < 2) return end();
    isResumingRef.current = true;
    repeat(press, embla);
    isResumingRef.current = false;
    if (!move) return;
    repeat(move, embla);
    makeUpForScale(embla, box, press, move);
    // Straight to where the slides were, or they would glide there from their resting place.
    const { scrollBody, animation } = embla.internalEngine();
    scrollBody.useDuration(0);
    animation.update();
    animation.render(1);
  });

  return {
    isDragging,
    onPointerDownCapture(event) {
      pointerRef.current = event.nativeEvent;
    },
    watchDrag,
    resume,
    end,
  };
}
