'use client';

import {
  createContext,
  forwardRef,
  memo,
  useCallback,
  type Context,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import type { PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useSlots } from '../../slots/wiring.js';
import type { ThemeProps } from '../../theme/props.js';
import { HelpText, type FieldProps } from '../shared/HelpText.js';
import { slotFor, thumbsFor } from '../slider/anatomy.js';
import { SliderMarks } from '../slider/SliderMarks.js';
import { SliderTrack } from '../slider/SliderTrack.js';
import {
  expectedParts,
  useSliderRoot,
  type SliderRootRenderProps,
} from '../control/useRoot.js';
import { Label } from '../text/Label.js';
import { SplitContext } from './context.js';
import { SplitSliderCaption } from './SplitSliderCaption.js';
import { SplitSliderSegment, SplitSliderSegmentContext } from './SplitSliderSegment.js';
import type { SplitOptions, SplitValue } from './types.js';
import { useSplitEngine } from './useSplitEngine.js';

export interface SplitSliderProps<T extends SplitValue = number | number[]>
  extends SplitOptions<T>, FieldProps, ThemeProps, PartProps<SliderRootRenderProps> {
  /** A line under the bar that follows the value. */
  formatCaption?: (value: T) => ReactNode;
}

export const SplitSliderContext: Context<ContextValue<SplitSliderProps, HTMLDivElement>> =
  createContext<ContextValue<SplitSliderProps, HTMLDivElement>>(null);

const Anatomy = /* @__PURE__ */ memo(function Anatomy({
  label,
  count,
  ...help
}: FieldProps & { count: number }) {
  return (
    <>
      {label && <Label>{label}</Label>}
      <SliderTrack>
        {Array.from({ length: count }, (_, index) => (
          <SplitSliderSegment key={index} {...slotFor(index, count)} />
        ))}
        <SliderMarks />
        {thumbsFor(count - 1)}
      </SliderTrack>
      <SplitSliderCaption />
      <HelpText {...help} />
    </>
  );
});

/** Divides a whole between two or more labelled sides. */
export const SplitSlider = /* @__PURE__ */ forwardRef<HTMLDivElement, SplitSliderProps>(
  function SplitSlider(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SplitSliderContext);
    const { label, description, errorMessage, name, form, isDisabled, variant } = props;
    const [engine, split] = useSplitEngine(props, expectedParts(props));
    const count = split.segments.length;
    const caption = props.formatCaption?.(split.value as number);
    const getEnds = useCallback(
      () => ({ start: { index: 0 }, end: { index: count - 1 } }),
      [count],
    );
    const ends = useSlots(SplitSliderSegmentContext, getEnds);

    return useSliderRoot(engine, props, {
      ref,
      values: {},
      className: 'detent-split-slider detent-slider',
      children: <Anatomy {...{ label, description, errorMessage, count }} />,
      wrap: (children) => (
        <SplitContext.Provider value={{ ...split, caption, variant }}>
          <SplitSliderSegmentContext.Provider value={ends}>
            {children}
          </SplitSliderSegmentContext.Provider>
          {props.segments &&
            name &&
            split.shares.map((share, index) => (
              <input
                key={index}
                type="hidden"
                name={name}
                form={form}
                value={share}
                disabled={isDisabled}
              />
            ))}
        </SplitContext.Provider>
      ),
    });
  },
) as <T extends number | number[] = number>(
  props: SplitSliderProps<T> & RefAttributes<HTMLDivElement>,
) => ReactNode;
