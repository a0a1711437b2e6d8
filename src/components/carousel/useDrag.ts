import { useEffect, useInsertionEffect, useRef, useState, type RefObject } from 'react';
import { boxMeasurer } from '../../dom/box.js';
import { windowOf } from '../../dom/element.js';
import { listen, type Stop } from '../../dom/listen.js';
import { useEvent } from '../../hooks/useEvent.js';
import { followPointer } from '../../host/drag.js';
import { takeOver } from '../../host/gesture.js';
import { isInForeignCarousel } from '../../host/libraries.js';
import { Speedometer } from '../../model/math/spring.js';
import type { Scroller } from './embla.js';
import type { Flow } from './layout.js';

export interface Drag {
  /** Whether a pointer is down on the slides, moving or not. */
  isPressed: boolean;
  isDragging: boolean;
  /** Keeps a press for the slides, even if an ancestor goes on to prevent its default. */
  keepPress(press: PointerEvent): void;
  /** Carries a drag over to a new scroller. */
  resume(): void;
}

/** A press that has moved further, in pixels, is no click. */
const THRESHOLD = 10;

function isForSlides(press: PointerEvent, target: HTMLElement, track: Element) {
  const isField = target.matches('input, select, textarea') || target.isContentEditable;
  return press.isPrimary && !press.button && !isField && !isInForeignCarousel(target, track);
}

/** Returns a function that tells how far a pointer has pulled the slides on, and across. */
function pullFrom(press: PointerEvent, track: Element, { orientation, direction }: Flow) {
  const box = boxMeasurer(track)();
  const [startX, startY] = box.locate(press);
  return (point: PointerEvent) => {
    const [x, y] = box.locate(point);
    if (orientation === 'vertical') return { along: startY - y, across: startX - x };
    return { along: direction === 'rtl' ? x - startX : startX - x, across: startY - y };
  };
}

/** Drags the slides of a `track`. `onEnd` gets pixels a millisecond, or nothing after a cancel. */
export function useDrag(
  track: HTMLElement | undefined,
  scrollerRef: RefObject<Scroller | undefined>,
  flow: Flow,
  onEnd: (speed?: number) => void,
): Drag {
  const [phase, setPhase] = useState<'pressed' | 'dragging'>();
  const stopRef = useRef<Stop>(undefined);
  const releaseRef = useRef<Stop>(undefined);
  const pullRef = useRef<{ from: number; distance: number }>(undefined);
  const keptRef = useRef<PointerEvent>(undefined);
  const finish = useEvent(onEnd);

  const stop = useEvent(() => {
    stopRef.current?.();
    stopRef.current = pullRef.current = undefined;
    setPhase(undefined);
  });

  function pullTo(distance: number, from = pullRef.current!.from) {
    pullRef.current = { from, distance };
    scrollerRef.current?.holdAt(from + distance);
  }

  function startDrag(press: PointerEvent, target: Element, first: PointerEvent) {
    stop();
    const pull = pullFrom(press, track!, flow);
    releaseRef.current = takeOver(press, target, track!);
    // A mouse has begun to select text by now.
    const selection = track!.ownerDocument.getSelection();
    if (track!.contains(selection?.anchorNode ?? null)) selection!.removeAllRanges();
    const speed = new Speedometer();
    speed.record(press.timeStamp, 0);
    speed.record(first.timeStamp, pull(first).along);
    pullTo(pull(first).along, scrollerRef.current?.offset() ?? 0);
    setPhase('dragging');
    stopRef.current = followPointer(
      { nativeEvent: press, currentTarget: track!, target },
      {
        onMove(point) {
          speed.record(point.timeStamp, pull(point).along);
          pullTo(pull(point).along);
        },
        onEnd(reason, event) {
          stop();
          finish(
            reason === 'cancel' || reason === 'escape' ? undefined : speed.read(event.timeStamp),
          );
        },
      },
    );
  }

  // Of nested carousels the inner hears a move first, and its `takeOver` cancels the outer's wait.
  const waitForDrag = useEvent((press: PointerEvent) => {
    // Read now, as an event forgets a target in a shadow root.
    const target = press.composedPath()[0] as HTMLElement;
    if (pullRef.current || !isForSlides(press, target, track!)) return;
    const onRelease = (event: PointerEvent) => event.pointerId === press.pointerId && stop();
    function pointermove(move: PointerEvent) {
      if (move.pointerId !== press.pointerId) return;
      // A control in a slide takes a press by preventing its default.
      const isTaken = press.defaultPrevented && keptRef.current !== press;
      if (isTaken || !move.buttons) return stop();
      if (Math.hypot(move.clientX - press.clientX, move.clientY - press.clientY) <= THRESHOLD)
        return;
      const { along, across } = pullFrom(press, track!, flow)(move);
      // A finger that goes across is scrolling something else.
      const isAlong = move.pointerType === 'mouse' || Math.abs(along) >= Math.abs(across);
      if (isAlong) startDrag(press, target, move);
    }
    // The browser would drag an image, a link or a draggable ancestor before the threshold.
    function dragstart(event: DragEvent) {
      event.preventDefault();
      event.stopPropagation();
    }
    stop();
    setPhase('pressed');
    // A press catches slides that are coasting.
    const scroller = scrollerRef.current;
    if (
      flow.isFreeScrolling &&
      scroller &&
      Math.abs(scroller.destination() - scroller.offset()) > THRESHOLD
    ) {
      scroller.holdAt(scroller.offset());
      finish(0);
    }
    stopRef.current = listen(
      windowOf(track!),
      { pointermove, pointerup: onRelease, pointercancel: onRelease, dragstart },
      { capture: true },
    );
  });

  useEffect(() => {
    // Not React's handler, as React Aria's buttons keep their presses from that. A touch's moves can
    // be prevented later only if something was listening for them as it began.
    const listeners = { pointerdown: waitForDrag, touchmove() {} };
    return track && listen(track, listeners, { passive: false });
  }, [track, waitForDrag]);
  // Only a true unmount cleans up an insertion effect, so a drag outlasts a moment of Suspense.
  useInsertionEffect(
    () => () => {
      stopRef.current?.();
      releaseRef.current?.();
    },
    [],
  );

  return {
    isPressed: !!phase,
    isDragging: phase === 'dragging',
    keepPress(press) {
      if (!press.defaultPrevented) keptRef.current = press;
    },
    resume() {
      if (pullRef.current) pullTo(pullRef.current.distance, scrollerRef.current?.offset());
    },
  };
}
