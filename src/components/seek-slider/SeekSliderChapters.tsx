'use client';

import { createContext, type Context, type CSSProperties } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { definePart } from '../../slots/definePart.js';
import { usePart, type NoRenderProps, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useMedia } from './context.js';
import { seekSliderClasses } from './recipe.js';
import { SeekSliderChapter } from './SeekSliderChapter.js';

export type SeekSliderChaptersProps = PartProps<NoRenderProps>;

export const SeekSliderChaptersContext: Context<
  ContextValue<SeekSliderChaptersProps, HTMLDivElement>
> = createContext<ContextValue<SeekSliderChaptersProps, HTMLDivElement>>(null);

/** More chapters than this would be all gaps, so the rail stays whole. */
const MOST_CHAPTERS = 100;

/** The stops of a mask with a gap at each position. The rail has room for a thumb at each end. */
function gapsAt(positions: number[]) {
  return positions.flatMap((position) => {
    const at = (side: string) =>
      `calc(var(--detent--end) + (100% - 2 * var(--detent--end)) * ${position.toFixed(5)} ${side} 1px)`;
    return [`#000 0 ${at('-')}`, `#0000 0 ${at('+')}`];
  });
}

/** The rail, cut where each chapter starts and ends. Put the fills in it, and they are cut too. */
export const SeekSliderChapters: Part<SeekSliderChaptersProps> = /* @__PURE__ */ definePart(
  function SeekSliderChapters(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SeekSliderChaptersContext);
    const { chapters: all, min, max } = useMedia('SeekSliderChapters');
    const chapters = all.length > MOST_CHAPTERS ? [] : all;
    const edges = new Set(chapters.flatMap(({ start, end }) => [start, end]));
    const cuts = [...edges].filter((time) => time > min && time < max);
    const gaps = gapsAt(cuts.map((time) => (time - min) / (max - min)));

    return usePart(
      'div',
      props,
      {},
      {
        ref,
        className: seekSliderClasses.chapters,
        style: {
          '--detent--gaps': gaps.length ? [...gaps, '#000 0'].join() : undefined,
        } as CSSProperties,
      },
      (children) => (
        <>
          {chapters.map(({ index }) => (
            <SeekSliderChapter key={index} index={index} />
          ))}
          {children}
        </>
      ),
    );
  },
);
