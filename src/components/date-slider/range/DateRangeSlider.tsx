'use client';

import type { DateValue } from '@internationalized/date';
import { createContext, memo, type Context, type ReactNode, type RefAttributes } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { defineControl } from '../../../control/defineControl.js';
import { HelpText, type FieldProps, labelFor } from '../../../control/HelpText.js';
import { RANGE, readRange } from '../../../model/calendar/shape.js';
import { OuterNameContext } from '../../../parts/field/NamedOnce.js';
import { provide } from '../../../slots/usePublish.js';
import type { ClassNamesProps } from '../../../theme/Family.js';
import { DateRangePicker } from '../../date-picker/DateRangePicker.js';
import { DateTrack } from '../anatomy.js';
import { readProps } from '../readProps.js';
import { dateRangeSliderFamily } from '../recipe.js';
import type { DateRange, DateSliderValue, TypedByBounds } from '../types.js';
import { useCalendar } from '../useCalendar.js';
import { useDateSlider, useDateSliderRoot, type DateRootProps } from '../useDateSliderRoot.js';
import type { VisibleRangeProps } from '../visibleRange.js';
import { DateRangeSliderPresets, PresetsContext } from './DateRangeSliderPresets.js';
import type { OpenPreset } from './readPresets.js';
import { usePickerWiring } from './usePickerWiring.js';
import { useVisibleRange } from './useVisibleRange.js';

/** `Empty` is `null` for a slider that may be without a range. */
export interface DateRangeSliderProps<D extends DateValue = DateValue, Empty extends null = never>
  extends
    DateRootProps<DateRange<D> | Empty>,
    VisibleRangeProps<D>,
    ClassNamesProps<typeof dateRangeSliderFamily> {
  /** Ranges to choose with one press. */
  presets?: readonly OpenPreset[] | null;
  /**
   * Whether the range can be moved whole: by dragging it, or by keys at a tab stop of its own.
   * @default true
   */
  allowsRangeDrag?: boolean;
}

export const DateRangeSliderContext: Context<
  ContextValue<Partial<DateRangeSliderProps>, HTMLDivElement>
> = createContext<ContextValue<Partial<DateRangeSliderProps>, HTMLDivElement>>(null);

const Anatomy = /* @__PURE__ */ memo(function Anatomy({ label, ...help }: FieldProps) {
  return (
    <>
      {labelFor(label)}
      <DateRangePicker />
      <DateRangeSliderPresets />
      <DateTrack thumbs={RANGE} />
      <HelpText {...help} />
    </>
  );
});

/** Callbacks get `null` only if it is passed in. `ComponentProps` reads the last signature. */
interface DateRangeSliderComponent {
  <D extends DateValue>(
    props: DateRangeSliderProps<D> & TypedByBounds<D> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  <D extends DateValue>(props: DateRangeSliderProps<D> & RefAttributes<HTMLDivElement>): ReactNode;
  <D extends DateValue>(
    props: DateRangeSliderProps<D, null> & TypedByBounds<D, null> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  <D extends DateValue>(
    props: DateRangeSliderProps<D, null> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  <D extends DateValue>(props: DateRangeSliderProps<D> & RefAttributes<HTMLDivElement>): ReactNode;
}

/** One range of dates, shared by fields, a calendar, presets and a track. */
export const DateRangeSlider = /* @__PURE__ */ defineControl<DateRangeSliderProps>(
  DateRangeSliderContext,
  function DateRangeSlider({ props: merged, rootRef: ref, locale }) {
    const { presets, allowsRangeDrag } = merged;
    const props = readProps(
      'DateRangeSlider',
      {
        ...merged,
        allowsRangeDrag: allowsRangeDrag ?? true,
      } as DateRootProps<DateSliderValue | null>,
      readRange,
    );
    const { label, description, errorMessage } = props;
    const calendar = useCalendar(props, locale, RANGE);
    const view = useVisibleRange(merged, calendar);
    const parts = useDateSlider(props, calendar, view);
    const [picker, attributes] = usePickerWiring(parts);

    return useDateSliderRoot(parts, props, {
      ref,
      attributes,
      family: dateRangeSliderFamily,
      children: <Anatomy {...{ label, description, errorMessage }} />,
      publish: [
        provide(PresetsContext, presets ?? undefined),
        picker,
        provide(OuterNameContext, parts.snapshot.labelledBy),
      ],
    });
  },
) as DateRangeSliderComponent;
