import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { useEvent } from '../../hooks/useEvent.js';
import type { Control, Feature } from '../../engine/types.js';
import { snap } from '../../model/axes/axis.js';
import { moveTo, type Handle } from '../../model/values/Model.js';
import { isSameList } from '../../model/math/numbers.js';

/** What playback and its buttons move: the point if there is one, otherwise the whole range. */
export function playheadOf(thumbCount: number): Handle {
  return thumbCount === 2 ? 'range' : (thumbCount - 1) / 2;
}

/** A playhead takes any press between its neighbours. */
export const playheadPress: Feature = {
  thumbFor({ values, snapshot }, [position = 0]) {
    const axis = snapshot.model.axisOf(0);
    const time = snap(axis, axis.toValue(position));
    return values.length === 3 && time >= values[0]! && time <= values[2]! ? 1 : undefined;
  },
};

export interface Playback {
  isPlaying: boolean;
  setPlaying(isPlaying: boolean): void;
  interval: number;
  isLooping: boolean;
}

/** Steps the playhead on a steady beat, to within `slack` of the end. A run is one gesture. */
export function usePlayback(control: Control, playback: Playback, slack: number): void {
  const { isPlaying, interval } = playback;

  const advance = useEvent((isFirst: boolean) => {
    const before = control.values;
    const hasMoved = () => !isSameList(control.values, before);
    const handle = playheadOf(before.length);
    const { min, max } = control.snapshot.model.axisOf(0);
    // An end that follows the clock is always a moment further on.
    const isAtEnd = max - before.at(handle === 1 ? 1 : -1)! < slack;
    if (!isAtEnd) control.act('motion', control.stepOf(handle, 1));
    if (hasMoved()) return;
    // Playing from the end starts over, as a media player does.
    if (playback.isLooping || isFirst) control.act('motion', moveTo(handle, min));
    if (!hasMoved()) playback.setPlaying(false);
  });

  useEffect(() => {
    if (!isPlaying) return;
    let due = performance.now() + interval;
    let isStopped = false;
    const beat = (isFirst = false) => {
      if (control.store.source !== 'drag') flushSync(() => advance(isFirst));
      // Timed from the beat, not from now, so that slow renders add no drift. A long stall is dropped.
      due = Math.max(due + interval, performance.now() + interval / 2);
      if (!isStopped) timer = setTimeout(beat, due - performance.now());
    };
    let timer = setTimeout(() => beat(control.store.source !== 'motion'), interval);
    return () => {
      isStopped = true;
      clearTimeout(timer);
    };
  }, [control, isPlaying, interval, advance]);

  useEffect(() => {
    if (!isPlaying) control.endSoon('motion');
  }, [control, isPlaying]);
}
