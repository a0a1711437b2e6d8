'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { edgesOf, stretch } from '../../control/placement.js';
import { chapterAt } from '../../model/media/media.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useMedia } from './context.js';
import { seekSliderClasses } from './recipe.js';

export interface SeekSliderChapterRenderProps {
  index: number;
  label: string;
  /** In seconds. */
  start: number;
  end: number;
  /**
   * Whether the thumb is in it.
   * @selector [data-current]
   */
  isCurrent: boolean;
}

export interface SeekSliderChapterProps extends PartProps<SeekSliderChapterRenderProps> {
  /**
   * Which chapter this is, in order of time.
   * @default 0
   */
  index?: number;
}

export const SeekSliderChapterContext: Context<
  ContextValue<SeekSliderChapterProps, HTMLDivElement>
> = createContext<ContextValue<SeekSliderChapterProps, HTMLDivElement>>(null);

const MISSING = { index: 0, label: '', start: 0, end: 0 };

/** The stretch of the track that one chapter takes. */
export const SeekSliderChapter: Part<SeekSliderChapterProps> = /* @__PURE__ */ definePart(
  function SeekSliderChapter(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SeekSliderChapterContext);
    const { chapters, min, max } = useMedia('SeekSliderChapter');
    const { state } = useSnapshot('SeekSliderChapter');
    const chapter = chapters[props.index ?? 0] ?? MISSING;
    const isCurrent = chapterAt(chapters, state.values[0]!, max) === chapter;

    const element = usePart(
      'div',
      props,
      { ...chapter, isCurrent },
      {
        ref,
        className: seekSliderClasses.chapter,
        style: stretch(
          'horizontal',
          state.getValuePercent(chapter.start),
          state.getValuePercent(chapter.end),
        ),
        'data-edge': edgesOf(chapter.start === min, chapter.end === max),
        'data-current': isCurrent || undefined,
      },
    );
    return chapter === MISSING ? null : element;
  },
);
