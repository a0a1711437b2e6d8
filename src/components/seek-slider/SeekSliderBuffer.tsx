'use client';

import { createContext, forwardRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { SliderFill } from '../slider/SliderFill.js';
import { useMedia } from './context.js';
import { seekSliderClasses } from './recipe.js';

export interface SeekSliderBufferRenderProps {
  /** What has loaded, as `[start, end]` in seconds. */
  ranges: readonly (readonly [number, number])[];
}

export type SeekSliderBufferProps = PartProps<SeekSliderBufferRenderProps>;

export const SeekSliderBufferContext: Context<ContextValue<SeekSliderBufferProps, HTMLDivElement>> =
  createContext<ContextValue<SeekSliderBufferProps, HTMLDivElement>>(null);

/** What has loaded. Without children, it draws a secondary `SliderFill` for each range. */
export const SeekSliderBuffer: Part<SeekSliderBufferProps> = /* @__PURE__ */ forwardRef(
  function SeekSliderBuffer(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SeekSliderBufferContext);
    const { buffered: ranges } = useMedia('SeekSliderBuffer');
    return usePart(
      'div',
      props,
      { ranges },
      {
        ref,
        className: seekSliderClasses.buffer,
        children: ranges.map(([start, end], index) => (
          <SliderFill key={index} start={start} end={end} />
        )),
      },
    );
  },
);
