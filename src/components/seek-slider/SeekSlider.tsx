'use client';

import { createContext, forwardRef, memo, useMemo, type Context, type ReactNode } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useStable } from '../../hooks/useStable.js';
import { readChapters, readRanges, type TimeRangesLike } from '../../model/media/media.js';
import { readFinite } from '../../model/props/read.js';
import type { Part, PartProps } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ThemeProps } from '../../theme/props.js';
import { useFieldParts } from '../../control/useFieldParts.js';
import { useStepperSlots } from '../../control/useNumberParts.js';
import { expectedParts, useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { useTrackParts } from '../../control/useTrackParts.js';
import { HelpText, type FieldProps } from '../../control/HelpText.js';
import { SliderFill } from '../slider/SliderFill.js';
import { SliderOutput } from '../slider/SliderOutput.js';
import { SliderThumb } from '../slider/SliderThumb.js';
import { SliderTrack } from '../slider/SliderTrack.js';
import { Label } from '../../parts/text/Label.js';
import { MediaContext } from './context.js';
import { seekSliderFamily } from './recipe.js';
import { SeekSliderBuffer } from './SeekSliderBuffer.js';
import { SeekSliderChapters } from './SeekSliderChapters.js';
import { SeekSliderPreview } from './SeekSliderPreview.js';
import { useSeekControl, type SeekOptions } from './useSeekControl.js';

export interface SeekChapter {
  /** In seconds. It lasts until the next one starts. */
  start: number;
  label: string;
}

export interface SeekSliderProps
  extends SeekOptions, FieldProps, ThemeProps, PartProps<SliderRootRenderProps> {
  /** The duration, in seconds. While it is missing, NaN or Infinity, the slider is inert. */
  maxValue?: number;
  /** What has loaded: a media element's `buffered`, or a list of `[start, end]`. */
  buffered?:
    TimeRangesLike | readonly (readonly [number, number] | { start: number; end: number })[];
  chapters?: readonly SeekChapter[];
  /** A picture for the preview to show of a time. */
  renderThumbnail?: (time: number) => ReactNode;
}

export const SeekSliderContext: Context<ContextValue<SeekSliderProps, HTMLDivElement>> =
  createContext<ContextValue<SeekSliderProps, HTMLDivElement>>(null);

const Anatomy = /* @__PURE__ */ memo(function Anatomy({ label, ...help }: FieldProps) {
  return (
    <>
      {label && <Label>{label}</Label>}
      {label && <SliderOutput />}
      <SliderTrack>
        <SeekSliderChapters>
          <SeekSliderBuffer />
          <SliderFill />
        </SeekSliderChapters>
        <SeekSliderPreview />
        <SliderThumb />
      </SliderTrack>
      <HelpText {...help} />
    </>
  );
});

/** The position in a sound or a film, in seconds. It holds still under the pointer as that plays. */
export const SeekSlider: Part<SeekSliderProps> = /* @__PURE__ */ forwardRef(
  function SeekSlider(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SeekSliderContext);
    const { label, description, errorMessage, renderThumbnail } = props;
    const duration = Math.max(readFinite(props.maxValue) ?? 0, 0);
    const chapters = useStable(readChapters(props.chapters, duration));
    const buffered = useStable(readRanges(props.buffered, duration));
    const media = useMemo(
      () => ({ duration, chapters, buffered, renderThumbnail }),
      [duration, chapters, buffered, renderThumbnail],
    );
    const [snapshot, attributes] = useSeekControl(props, duration, chapters, expectedParts(props));

    return useRoot(snapshot, props, {
      ref,
      family: seekSliderFamily,
      attributes,
      publish: [
        ...useFieldParts(snapshot, props),
        ...useTrackParts(snapshot, {}),
        useStepperSlots(snapshot, { maxThumbs: 1 }),
        provide(MediaContext, media),
      ],
      children: <Anatomy {...{ label, description, errorMessage }} />,
    });
  },
);
