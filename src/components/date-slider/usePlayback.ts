import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { useEvent } from '../../hooks/useEvent.js';
import type { Controller } from '../slider/engine/Controller.js';
import type { Handle } from '../slider/engine/types.js';

/** What playback and its buttons move: the point if there is one, otherwise the whole range. */
export function playheadOf(thumbCount: number): Handle {
  return thumbCount === 2 ? 'range' : (thumbCount - 1) / 2;
}

export interface Playback {
  isPlaying: boolean;
  setPlaying(isPlaying: boolean): void;
  interval: number;
  isLooping: boolean;
}

/** Steps the playhead on a steady beat, to within `slack` of the end. A run is one gesture. */
export function usePlayback(slider: Controller, playback: Playback, slack: number): void {
  const { isPlaying, interval } = playback;

  const advance = useEvent((isFirst: boolean) => {
    const before = slider.values;
    const handle = playheadOf(before.length);
    // An end that follows the clock is always a moment further on.
    const isAtEnd = slider.rules.axis.max - before.at(handle === 1 ? 1 : -1)! < slack;
    if (!isAtEnd) slider.step('motion', handle, 1);
    if (slider.values !== before) return;
    // Playing from the end starts over, as a media player does.
    if (playback.isLooping || isFirst)
      slider.act('motion', slider.moveTo(handle, slider.rules.axis.min));
    if (slider.values === before) playback.setPlaying(false);
  });

  useEffect(() => {
    if (!isPlaying) return;
    let due = performance.now() + interval;
    let isStopped = false;
    const beat = (isFirst = false) => {
      if (slider.store.source !== 'drag') flushSync(() => advance(isFirst));
      // Timed from the beat, not from now, so that slow renders add no drift. A long stall is dropped.
      due = Math.max(due + interval, performance.now() + interval / 2);
      if (!isStopped) timer = setTimeout(beat, due - performance.now());
    };
    let timer = setTimeout(() => beat(slider.store.source !== 'motion'), interval);
    return () => {
      isStopped = true;
      clearTimeout(timer);
    };
  }, [slider, isPlaying, interval, advance]);

  useEffect(() => {
    if (!isPlaying) slider.store.end('motion');
  }, [slider, isPlaying]);
}
