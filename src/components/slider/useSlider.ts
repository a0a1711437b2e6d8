'use client';

import { useMemo, type CSSProperties } from 'react';
import { withoutNulls } from '../../slots/useSlotProps.js';
import { segmentsOf, ticksOf } from './engine/layout.js';
import type { InputProps, SliderAria } from './engine/types.js';
import { useNumberSlider, type SliderOptions, type SliderValue } from '../control/useNumberSlider.js';

/** An input is for keys and speech only. It is neither seen nor pressed. */
const HIDDEN: CSSProperties = { position: 'absolute', opacity: 0, pointerEvents: 'none' };
const hide = (input: InputProps): InputProps => ({ ...input, style: HIDDEN });

/** A slider's whole behaviour, with no markup or styles. It drives SVG as well as HTML. */
export function useSlider<T extends SliderValue = number>(options: SliderOptions<T>): SliderAria {
  const engine = useNumberSlider('useSlider', withoutNulls(options));
  const { slider, state, thumbs, validation, groupProps, outputProps, rangeInputProps } = engine;
  const isVertical = state.orientation === 'vertical';
  const getTicks = (room: number) => ticksOf(engine, room);

  const fixedProps = useMemo(
    () => ({
      trackProps: {
        ...slider.trackProps,
        style: { touchAction: isVertical ? 'pan-x pinch-zoom' : 'pan-y pinch-zoom' },
      },
      labelProps: slider.labelProps,
      descriptionProps: slider.partProps('description'),
      errorMessageProps: slider.partProps('error'),
    }),
    [slider, isVertical],
  );

  return {
    ...fixedProps,
    state,
    thumbs: thumbs.map((thumb) => ({ ...thumb, inputProps: hide(thumb.inputProps) })),
    segments: segmentsOf(engine),
    ticks: getTicks(10),
    getTicks,
    validation,
    groupProps,
    outputProps,
    rangeInputProps: rangeInputProps && hide(rangeInputProps),
  };
}
