import { useEffect, useRef, useState, type CSSProperties, type PointerEvent } from 'react';
import { followPointer, isDragPress } from '../../host/drag.js';
import { isRightToLeft, windowOf } from '../../dom/element.js';
import { isOn } from '../../host/gesture.js';
import { Speedometer } from '../../model/math/spring.js';
import type { Place } from './context.js';

/** A swipe dismisses after this many pixels, or sooner at this many a millisecond. */
const DISTANCE = 60;
const SPEED = 0.5;

const INTERACTIVE = 'a, button, input, select, textarea, label, [role=button], [contenteditable]';

/** Whether a mouse is on words, where dragging selects them. */
function isOnText({ target, clientX, clientY }: PointerEvent) {
  return [...(target as Element).childNodes].some((node) => {
    if (node.nodeType !== node.TEXT_NODE) return false;
    const range = node.ownerDocument!.createRange();
    range.selectNode(node);
    return [...range.getClientRects()].some(
      (line) =>
        clientX >= line.left &&
        clientX <= line.right &&
        clientY >= line.top &&
        clientY <= line.bottom,
    );
  });
}

/** A finger on content that scrolls one way can swipe only the other way. */
function freeAxis(element: Element, card: Element): 'x' | 'y' | undefined {
  if (element === card) return undefined;
  const { overflowX, overflowY } = windowOf(element).getComputedStyle(element);
  if (/auto|scroll/.test(overflowY) && element.scrollHeight > element.clientHeight) return 'x';
  if (/auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth) return 'y';
  return freeAxis(element.parentElement!, card);
}

/** Whether a move of `by` along `axis` leads towards an edge that the region is at. */
function isOutwards(card: Element, axis: 'x' | 'y', by: number) {
  const [edge, side] = card.closest<HTMLElement>('[data-placement]')!.dataset.placement!.split(' ');
  if (axis === 'y') {
    const isUpwards = by < 0;
    return edge === 'top' ? isUpwards : !isUpwards;
  }
  const isFullWidth = card.clientWidth > card.ownerDocument.documentElement.clientWidth * 0.8;
  if (!side || isFullWidth) return true;
  const isRightwards = by > 0;
  const rightSide = isRightToLeft(card) ? 'start' : 'end';
  return side === rightSide ? isRightwards : !isRightwards;
}

/** How far a toast gives when it is dragged the wrong way. */
const resisted = (by: number) => Math.sign(by) * Math.sqrt(Math.abs(by));

interface Swipe {
  isSwiping: boolean;
  swipeProps: { style?: CSSProperties; onPointerDown(event: PointerEvent): void };
}

/** Lets a pointer drag a toast away. It resists a drag towards the middle of the screen. */
export function useSwipe({ queue, id }: Place, isExiting: boolean): Swipe {
  const [drag, setDrag] = useState<{ axis: 'x' | 'y'; by: number; isThrown?: boolean }>();
  const stopRef = useRef<() => void>(undefined);
  useEffect(() => () => stopRef.current?.(), []);

  function onPointerDown(press: PointerEvent) {
    const { currentTarget: card, clientX, clientY } = press;
    const isTaken = isOn(INTERACTIVE, press);
    if (stopRef.current || !isDragPress(press) || isTaken) return;
    const isOnScrollbar = (press.target as Element).matches('[data-scrollable]');
    if (press.pointerType === 'mouse' && (isOnScrollbar || isOnText(press))) return;
    if (press.pointerType === 'mouse') press.preventDefault();

    const speed = new Speedometer();
    let axis: 'x' | 'y' | undefined;
    let by = 0;
    speed.record(press.timeStamp, 0);
    queue.setPaused(speed, true);

    const unfollow = followPointer(press, {
      threshold: 4,
      axis: press.pointerType === 'mouse' ? undefined : freeAxis(press.target as Element, card),
      onMove(point) {
        const moved = { x: point.clientX - clientX, y: point.clientY - clientY };
        axis ??= Math.abs(moved.x) > Math.abs(moved.y) ? 'x' : 'y';
        by = moved[axis];
        speed.record(point.timeStamp, by);
        setDrag({
          axis,
          by: isOutwards(card, axis, by) ? by : resisted(by),
        });
      },
      onEnd(reason, { timeStamp }) {
        stopRef.current?.();
        const isFast = speed.read(timeStamp) * Math.sign(by) > SPEED && Math.abs(by) > DISTANCE / 4;
        const isThrown =
          reason === 'release' &&
          isOutwards(card, axis!, by) &&
          (Math.abs(by) > DISTANCE || isFast);
        setDrag(
          isThrown ? { axis: axis!, by: by + Math.sign(by) * 2 * DISTANCE, isThrown } : undefined,
        );
        if (isThrown) queue.close(id, 'swipe');
      },
    });
    stopRef.current = () => {
      stopRef.current = undefined;
      unfollow();
      queue.setPaused(speed, false);
    };
  }

  // A toast that is kept open, or raised again, comes back.
  const offset = drag && (!drag.isThrown || isExiting) ? drag : undefined;
  return {
    isSwiping: !!drag && !drag.isThrown,
    swipeProps: {
      onPointerDown,
      style: offset && { translate: `${offset.axis === 'y' ? '0 ' : ''}${offset.by}px` },
    },
  };
}
