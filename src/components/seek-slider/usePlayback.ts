import { useRef, useState } from 'react';
import { windowOf } from '../../dom/element.js';
import { listen, stopAll, type Stop } from '../../dom/listen.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import type { Interval } from '../../model/math/numbers.js';
import { readRanges } from '../../model/media/media.js';
import { readFinite } from '../../model/props/read.js';

/** What a media element last said. Times are in seconds. */
export interface Playback {
  time: number;
  min: number | undefined;
  max: number | undefined;
  buffered: readonly Interval[];
  isSeeking: boolean;
  isLoaded: boolean;
}

const EVENTS = [
  'emptied',
  'loadedmetadata',
  'durationchange',
  'progress',
  'suspend',
  'timeupdate',
  'seeking',
  'seeked',
  'play',
  'playing',
  'pause',
  'ended',
] as const;

function read(element: HTMLMediaElement): Playback {
  const seekable = readRanges(element.seekable, Infinity);
  return {
    time: readFinite(element.currentTime) ?? 0,
    min: seekable[0]?.[0],
    // A live stream has no duration.
    max: readFinite(element.duration) ?? seekable.at(-1)?.[1],
    buffered: readRanges(element.buffered, Infinity),
    isSeeking: element.seeking,
    isLoaded: element.readyState > 0,
  };
}

/** Calls back now, whenever the element has news, and at each frame while it plays. */
function observePlayback(element: HTMLMediaElement, onChange: () => void): Stop {
  const view = windowOf(element);
  let frame: number | undefined;
  function cancelFrame() {
    if (frame !== undefined) view.cancelAnimationFrame(frame);
  }
  function update() {
    cancelFrame();
    const isPlaying = !element.paused && !element.ended && !element.error;
    // A test's DOM may have no frames.
    frame = isPlaying ? view.requestAnimationFrame?.(update) : undefined;
    onChange();
  }
  update();
  const listeners = Object.fromEntries(EVENTS.map((type) => [type, update]));
  return stopAll(listen(element, listeners), cancelFrame);
}

/** Follows a media element, if there is one. The function seeks it. */
export function usePlayback(
  element: HTMLMediaElement | undefined,
): [Playback | undefined, (time: number) => void] {
  const [playback, setPlayback] = useState<Playback>();
  const lastRef = useRef<Playback>(undefined);
  const refresh = useEvent(() => {
    const next = element && read(element);
    if (JSON.stringify(next) !== JSON.stringify(lastRef.current)) setPlayback(next);
    lastRef.current = next;
  });
  useLayoutEffect(
    () => (element ? observePlayback(element, refresh) : refresh()),
    [element, refresh],
  );

  function seek(time: number) {
    // An element drops its source a moment before it says so.
    if (!element || (playback?.isLoaded && !element.readyState)) return;
    Object.assign(element, { currentTime: time });
    refresh();
  }
  return [playback, seek];
}
