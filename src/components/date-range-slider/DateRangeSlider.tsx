'use client';

import type { DateValue } from '@internationalized/date';
import {
  createContext,
  forwardRef,
  memo,
  useState,
  type Context,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { fitRange } from '../../model/calendar/constraints.js';
import { invariant } from '../../model/invariant.js';
import { useSlotProps } from '../../slots/useContextProps.js';
import { DateRangePicker, DateRangePickerContext } from '../date-picker/DateRangePicker.js';
import { DateTrack } from '../date-slider/anatomy.js';
import type { DateRange } from '../date-slider/types.js';
import { useCalendar } from '../date-slider/useCalendar.js';
import {
  useDateSlider,
  useDateSliderRoot,
  type DateRootProps,
} from '../date-slider/useDateSliderRoot.js';
import { HelpText, type FieldProps } from '../field/HelpText.js';
import { Label } from '../text/Label.js';
import {
  DateRangeSliderPresets,
  PresetsContext,
  type DateRangePreset,
} from './DateRangeSliderPresets.js';
import { usePickerWiring } from './usePickerWiring.js';
import { useVisibleRange, type VisibleRangeProps } from './useVisibleRange.js';

export interface DateRangeSliderProps<D extends DateValue = DateValue>
  extends DateRootProps<DateRange<D>>, VisibleRangeProps<D> {
  /** Ranges to choose with one press. */
  presets?: readonly DateRangePreset[];
  /**
   * Whether the range can be moved whole: by dragging it, or by keys at a tab stop of its own.
   * @default true
   */
  allowsRangeDrag?: boolean;
}

export const DateRangeSliderContext: Context<
  ContextValue<Partial<DateRangeSliderProps>, HTMLDivElement>
> = createContext<ContextValue<Partial<DateRangeSliderProps>, HTMLDivElement>>(null);

const THUMBS = ['start', 'end'] as const;

const Anatomy = /* @__PURE__ */ memo(function Anatomy({ label, ...help }: FieldProps) {
  return (
    <>
      {label && <Label>{label}</Label>}
      <DateRangePicker />
      <DateRangeSliderPresets />
      <DateTrack thumbs={THUMBS} />
      <HelpText {...help} />
    </>
  );
});

/** One range of dates, shared by fields, a calendar, presets and a track. */
export const DateRangeSlider = /* @__PURE__ */ forwardRef<HTMLDivElement, DateRangeSliderProps>(
  function DateRangeSlider(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, DateRangeSliderContext);
    const props = { ...merged, allowsRangeDrag: merged.allowsRangeDrag ?? true };
    const { label, description, errorMessage } = props;

    const given = props.value ?? props.defaultValue;
    const calendar = useCalendar(
      'DateRangeSlider',
      props,
      given ?? { start: props.minValue, end: props.maxValue },
    );
    invariant(
      calendar.thumbs.length === 2,
      'DateRangeSlider',
      'value must be { start, end }. For a point or a playhead, use <DateSlider>.',
    );
    // Without a value it starts with as much as the rules allow.
    const [current] = useState(() => {
      if (given) return given;
      const [start, end] = fitRange(calendar.bounds, 'start', calendar).map(calendar.toDate);
      return { start: start!, end: end! };
    });
    const view = useVisibleRange(props, calendar);
    const parts = useDateSlider('DateRangeSlider', props, given ?? current, calendar, view);
    const [picker, attributes] = usePickerWiring(parts);

    return useDateSliderRoot(parts, props, {
      ref,
      attributes,
      className: 'detent-date-range-slider detent-date-slider detent-slider',
      children: <Anatomy {...{ label, description, errorMessage }} />,
      wrap: (children) => (
        <PresetsContext.Provider value={props.presets}>
          <DateRangePickerContext.Provider value={picker}>
            {children}
          </DateRangePickerContext.Provider>
        </PresetsContext.Provider>
      ),
    });
  },
) as <D extends DateValue>(
  props: DateRangeSliderProps<D> & RefAttributes<HTMLDivElement>,
) => ReactNode;
