'use client';

import { createContext, memo, useMemo, useRef, type Context, type ReactNode } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { defineControl } from '../../control/defineControl.js';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { useFieldParts } from '../../control/useFieldParts.js';
import { useStepperSlots } from '../../control/useNumberParts.js';
import { expectedParts, useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { useTrackParts } from '../../control/useTrackParts.js';
import { useMediaElement, type MediaProp } from '../../dom/useMediaElement.js';
import { useStable } from '../../hooks/useStable.js';
import {
  readChapters,
  readRanges,
  readWindow,
  type TimeRangesLike,
} from '../../model/media/media.js';
import { joinRefs } from '../../slots/joinRefs.js';
import type { Part, PartProps } from '../../slots/part.js';
import { provide, usePublish } from '../../slots/usePublish.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { SliderShapeProps, ThemeProps } from '../../theme/props.js';
import { SliderFill } from '../slider/SliderFill.js';
import { SliderOutput } from '../slider/SliderOutput.js';
import { SliderThumb } from '../slider/SliderThumb.js';
import { SliderTrack, SliderTrackContext } from '../slider/SliderTrack.js';
import { MediaContext } from './context.js';
import { seekSliderFamily } from './recipe.js';
import { SeekSliderBuffer } from './SeekSliderBuffer.js';
import { SeekSliderChapters } from './SeekSliderChapters.js';
import { SeekSliderPreview } from './SeekSliderPreview.js';
import { usePlayback } from './usePlayback.js';
import { useSeekControl, type SeekOptions } from './useSeekControl.js';

export interface SeekChapter {
  /** In seconds. */
  start: number;
  /** In seconds. Without one, it lasts until the next one starts. */
  end?: number;
  label: string;
}

export interface SeekSliderProps
  extends
    SeekOptions,
    FieldProps,
    ThemeProps,
    SliderShapeProps,
    PartProps<SliderRootRenderProps>,
    ClassNamesProps<typeof seekSliderFamily> {
  /** An audio or video element, or a ref to one, to follow and to seek. Other props win over it. */
  media?: MediaProp;
  /**
   * The earliest time, in seconds, for a live stream's window.
   * @default 0
   */
  minValue?: number;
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
      {labelFor(label)}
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

const NO_WIRING = {};
const LEFT_TO_RIGHT = { dir: 'ltr' };

/** The position in a sound or a film, in seconds. It holds still under the pointer as that plays. */
export const SeekSlider: Part<SeekSliderProps> = /* @__PURE__ */ defineControl<SeekSliderProps>(
  SeekSliderContext,
  function SeekSlider({ props, rootRef: ref, locale }) {
    const { label, description, errorMessage, renderThumbnail } = props;
    const elementRef = useRef<HTMLDivElement>(null);
    const element = useMediaElement(props.media, elementRef);
    const [playback, seek] = usePlayback(element);
    const [min, max] = readWindow(props.minValue ?? playback?.min, props.maxValue ?? playback?.max);
    // Playback renders at each frame, which must not cost more with more chapters.
    const chapters = useMemo(
      () => readChapters(props.chapters, max, min),
      [props.chapters, min, max],
    );
    const buffered = useStable(readRanges(props.buffered ?? playback?.buffered, max, min));
    const media = useMemo(
      () => ({ min, max, chapters, buffered, renderThumbnail }),
      [min, max, chapters, buffered, renderThumbnail],
    );
    const player = { element, playback, seek };
    const [snapshot, attributes] = useSeekControl(props, media, player, {
      locale,
      parts: expectedParts(props),
    });
    // Time runs left to right in every language. The label and the help follow the page.
    const defaults = props.dir === 'rtl' ? undefined : LEFT_TO_RIGHT;

    return useRoot(snapshot, props, {
      ref: joinRefs<HTMLDivElement>(ref, elementRef),
      family: seekSliderFamily,
      attributes,
      publish: [
        ...useFieldParts(snapshot, props),
        ...useTrackParts(snapshot, {}),
        useStepperSlots(snapshot, { maxThumbs: 1 }),
        usePublish(SliderTrackContext, { wiring: NO_WIRING, defaults }),
        provide(MediaContext, media),
      ],
      children: <Anatomy {...{ label, description, errorMessage }} />,
    });
  },
);
