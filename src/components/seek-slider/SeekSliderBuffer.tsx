'use client';

import { createContext, useRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useLength } from '../../dom/useLength.js';
import { mergeRanges } from '../../model/media/media.js';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { SliderFill } from '../slider/SliderFill.js';
import { useMedia } from './context.js';
import { seekSliderClasses } from './recipe.js';

export interface SeekSliderBufferRenderProps {
  /** What has loaded, as `[start, end]` in seconds. Ranges less than a pixel apart are one. */
  ranges: readonly (readonly [number, number])[];
}

export type SeekSliderBufferProps = PartProps<SeekSliderBufferRenderProps>;

export const SeekSliderBufferContext: Context<ContextValue<SeekSliderBufferProps, HTMLDivElement>> =
  createContext<ContextValue<SeekSliderBufferProps, HTMLDivElement>>(null);

/** In pixels, for a track that has not been measured. */
const USUAL_LENGTH = 300;

/** What has loaded. Without children, it draws a secondary `SliderFill` for each range. */
export const SeekSliderBuffer: Part<SeekSliderBufferProps> = /* @__PURE__ */ definePart(
  function SeekSliderBuffer(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SeekSliderBufferContext);
    const { buffered, min, max } = useMedia('SeekSliderBuffer');
    const ownRef = useRef<HTMLDivElement>(null);
    const length = useLength(ownRef, 'horizontal', buffered.length > 1) ?? USUAL_LENGTH;
    const ranges = mergeRanges(buffered, (max - min) / length);
    return usePart(
      'div',
      props,
      { ranges },
      {
        ref: joinRefs<HTMLDivElement>(ref, ownRef),
        className: seekSliderClasses.buffer,
        children: ranges.map(([start, end], index) => (
          <SliderFill key={index} start={start} end={end} />
        )),
      },
    );
  },
);
