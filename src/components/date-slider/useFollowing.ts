import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { windowOf } from '../../dom/element.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { clamp, type Interval } from '../../model/numbers.js';
import { confine, reveal } from '../../model/viewport.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { View } from './context.js';

/** The share of the window that is kept between a followed thumb and the edge. */
const MARGIN = 0.08;
/** A drag scrolls within this many pixels of an end, and faster the further it goes. */
const EDGE = 24;
/** Pixels a millisecond for each `EDGE` of depth. */
const SPEED = 0.25;

/** Brings a stretch of time into the window if any of it is outside. */
export function bringIntoView({ window, show }: View, target: Interval): void {
  if (target[0] < window[0] || target[1] > window[1]) show(reveal(window, target, MARGIN));
}

/** Moves the window to a thumb that takes keyboard focus, and along with a drag at its edge. */
export function useFollowing(
  { slider, state, memory }: Engine,
  view: View,
  bounds: Interval,
): void {
  const focused = memory.isFocusVisible ? memory.focused : undefined;
  const showFocused = useEvent(() => {
    if (focused !== undefined)
      bringIntoView(view, [slider.valueOf(focused), slider.valueOf(focused)]);
  });
  useLayoutEffect(showFocused, [focused, showFocused]);

  /** Returns the time that is still owed, as a window of whole days cannot move by less. */
  const scrollOn = useEvent((elapsed: number, owed: number) => {
    const { pointer } = slider;
    if (!pointer) return 0;
    const { position, length } = pointer;
    const depth = position * length - clamp(position * length, EDGE, length - EDGE);
    const [start, end] = view.window;
    const by = owed + (clamp(depth / EDGE, -6, 6) * SPEED * elapsed * (end - start)) / length;
    const next = confine([start + by, end + by], bounds);
    if (!depth || next[0] === start) return 0;

    // The window waits for a thumb that a neighbour or a duration is holding back.
    const { dragged } = slider.memory;
    const held =
      dragged === 'range' ? slider.values.at(by > 0 ? -1 : 0)! : slider.valueOf(dragged ?? 0);
    if (by > 0 ? held < next[0] : held > next[1]) return 0;
    flushSync(() => view.show(next));
    pointer.replay();
    return slider.rules.axis.toValue(0) === start ? by : 0;
  });

  const [start, end] = view.window;
  const canScroll = state.isDragging && end - start < bounds[1] - bounds[0];
  useEffect(() => {
    if (!canScroll) return;
    const { requestAnimationFrame, cancelAnimationFrame } = windowOf(slider.track!);
    let [last, owed] = [0, 0];
    let frame = requestAnimationFrame(function onFrame(now) {
      frame = requestAnimationFrame(onFrame);
      owed = scrollOn(Math.min(now - (last || now), 50), owed);
      last = now;
    });
    return () => cancelAnimationFrame(frame);
  }, [slider, canScroll, scrollOn]);
}
