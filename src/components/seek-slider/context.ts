'use client';

import { createContext, useContext, type Context, type ReactNode } from 'react';
import { invariant } from '../../model/props/invariant.js';
import type { TimedChapter } from '../../model/media/media.js';
import type { Interval } from '../../model/math/numbers.js';

/** What the parts of a seek slider know of its media. */
export interface Media {
  min: number;
  max: number;
  chapters: readonly TimedChapter[];
  buffered: readonly Interval[];
  renderThumbnail?: (time: number) => ReactNode;
}

export const MediaContext: Context<Media | null> = createContext<Media | null>(null);

export function useMedia(part: string): Media {
  const media = useContext(MediaContext);
  invariant(media, part, 'it must be inside a seek slider. Wrap it in <SeekSlider>.');
  return media;
}
