import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { windowOf } from '../../dom/element.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { thumbOf } from '../../model/values/Model.js';
import { clamp, type Interval } from '../../model/math/numbers.js';
import { confine, reveal } from '../../model/layout/viewport.js';
import type { Control, Feature, Hold, Snapshot } from '../../engine/types.js';
import type { View } from './context.js';

/** The share of the window that is kept between a followed thumb and the edge. */
const MARGIN = 0.08;
/** A drag scrolls within this many pixels of an end, and faster the further it goes. */
const EDGE = 24;
/** Pixels a millisecond for each `EDGE` of depth. */
const SPEED = 0.25;
/** In milliseconds. A frame that comes later than this makes no leap. */
const LONGEST_FRAME = 50;

/** Brings a stretch of time into the window if any of it is outside. */
export function bringIntoView(view: View, [from, to]: Interval): void {
  const [start, end] = view.window;
  // A window that scrolls cannot grow, so of a longer stretch it shows the nearer end.
  if (view.length && to - from > (end - start) * (1 - 2 * MARGIN)) {
    const nearer = from + to > start + end ? from : to;
    return bringIntoView(view, [nearer, nearer]);
  }
  if (from < start || to > end) view.show(reveal(view.window, [from, to], MARGIN));
}

export function isInView({ window: [start, end] }: View, time: number): boolean {
  return time >= start && time <= end;
}

/** The pointer that is dragging each control. */
const holds = new WeakMap<Control, Hold>();

/** Keeps the window on what moves, and tells `useFollowing` where a drag is. */
export function following(view: View): Feature {
  return {
    onMove({ values }, before, source) {
      const moved = values.filter((time, index) => time !== before[index]);
      if (source === 'drag' || !moved.length) return;
      // What moves by itself must not throw back a view that the user has scrolled away.
      const isUsers = source !== 'motion' && source !== 'code';
      const wasInView = before.some(
        (time, index) => time !== values[index] && isInView(view, time),
      );
      if (isUsers || wasInView) bringIntoView(view, [moved[0]!, moved.at(-1)!]);
    },
    onDrag(control, hold) {
      holds.set(control, hold);
    },
    onDrop(control, reason, hold) {
      holds.delete(control);
      if (!hold?.isAlone || !control.isMounted) return;
      // The nearest stop may lie just past the edge, and Escape may go back much further.
      const { values } = control;
      const { handle } = hold;
      if (handle !== 'range') bringIntoView(view, [values[handle]!, values[handle]!]);
      else if (reason === 'escape') bringIntoView(view, [values[0]!, values.at(-1)!]);
    },
  };
}

/** Moves the window to a thumb that takes keyboard focus, and along with a drag at its edge. */
export function useFollowing({ control, state, ui }: Snapshot, view: View, bounds: Interval): void {
  const focused = ui.isFocusVisible ? ui.focused : undefined;
  const showFocused = useEvent(() => {
    if (focused === undefined) return;
    const time = control.values[thumbOf(focused)]!;
    bringIntoView(view, [time, time]);
  });
  useLayoutEffect(showFocused, [focused, showFocused]);

  /** Returns the time that is still owed, as a window of whole days cannot move by less. */
  const scrollOn = useEvent((elapsed: number, owed: number) => {
    const hold = holds.get(control);
    if (!hold?.hasMoved) return 0;
    const { length } = hold.spot;
    const pixel = hold.spot.position[0]! * length;
    const depth = pixel - clamp(pixel, EDGE, length - EDGE);
    const [start, end] = view.window;
    const by = owed + (clamp(depth / EDGE, -6, 6) * SPEED * elapsed * (end - start)) / length;
    const next = confine([start + by, end + by], bounds);
    if (!depth || next[0] === start) return 0;

    // The window waits for a thumb that a neighbour or a duration is holding back.
    const leadingThumb = by > 0 ? -1 : 0;
    const held = control.values.at(hold.handle === 'range' ? leadingThumb : hold.handle)!;
    const wouldLoseThumb = by > 0 ? held < next[0] : held > next[1];
    if (wouldLoseThumb) return 0;
    flushSync(() => view.show(next));
    hold.reapply();
    const hasStayed = control.snapshot.model.axisOf(0).toValue(0) === start;
    return hasStayed ? by : 0;
  });

  const [start, end] = view.window;
  const canScroll = state.isDragging && end - start < bounds[1] - bounds[0];
  useEffect(() => {
    if (!canScroll || !control.surface) return;
    const { requestAnimationFrame, cancelAnimationFrame } = windowOf(control.surface);
    let [last, owed] = [0, 0];
    let frame = requestAnimationFrame(function onFrame(now) {
      frame = requestAnimationFrame(onFrame);
      const elapsed = last ? Math.min(now - last, LONGEST_FRAME) : 0;
      owed = scrollOn(elapsed, owed);
      last = now;
    });
    return () => cancelAnimationFrame(frame);
  }, [control, canScroll, scrollOn]);
}
