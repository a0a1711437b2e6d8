'use client';

import type { DateValue } from '@internationalized/date';
import { createContext, forwardRef, useContext, type Context, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { ContextValue } from 'react-aria-components/slots';
import { choiceStrings } from '../../intl/choiceStrings.js';
import { useStrings } from '../../intl/strings.js';
import { fitRange } from '../../model/calendar/constraints.js';
import { lengthOf, UNITS } from '../../model/calendar/units.js';
import { isSameList } from '../../model/numbers.js';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useContextProps.js';
import { useChoices, type ChoicesProps } from '../choices/useChoices.js';
import { useParentCalendar, ViewContext } from '../date-slider/context.js';
import { datesOf } from '../date-slider/shape.js';
import { useParentSlider } from '../slider/context.js';

export interface DateRangePreset {
  label: ReactNode;
  start: DateValue;
  end: DateValue;
}

export interface DateRangeSliderPresetsProps extends ChoicesProps {
  /** @default the slider's `presets` */
  presets?: readonly DateRangePreset[];
}

export const DateRangeSliderPresetsContext: Context<
  ContextValue<DateRangeSliderPresetsProps, HTMLDivElement>
> = createContext<ContextValue<DateRangeSliderPresetsProps, HTMLDivElement>>(null);

export const PresetsContext: Context<readonly DateRangePreset[] | undefined> = createContext<
  readonly DateRangePreset[] | undefined
>(undefined);

/** The fewest units that the window keeps on each side of a preset. */
const LEAST_MARGIN = 7;

/** A row of ranges. Pressing one selects it and brings the window to it. */
export const DateRangeSliderPresets: Part<DateRangeSliderPresetsProps> = /* @__PURE__ */ forwardRef(
  function DateRangeSliderPresets(localProps, localRef) {
    const inherited = useContext(PresetsContext);
    const [{ presets = inherited ?? [], ...props }, ref] = useSlotProps(
      localProps,
      localRef,
      DateRangeSliderPresetsContext,
    );
    const calendar = useParentCalendar('DateRangeSliderPresets');
    const { slider, state } = useParentSlider('DateRangeSliderPresets');
    const view = useContext(ViewContext)!;
    const translate = useStrings(choiceStrings, calendar.locale.locale);

    const ranges = presets.map(({ start, end }) => {
      const [from, to] = datesOf({ start, end }, 'DateRangeSlider', 'a preset').map((date) =>
        calendar.timeline.toTime(date),
      );
      return fitRange([from!, to!], 'start', calendar);
    });

    const element = useChoices(props, {
      ref,
      className: 'detent-date-range-slider-presets',
      label: translate('presets'),
      labels: presets.map((preset) => preset.label),
      selected: ranges.findIndex((range) => isSameList(range, state.values)),
      isDisabled: state.isDisabled || state.isReadOnly,
      onChoose(index) {
        const [start, end] = ranges[index]!;
        const margin = Math.max((end - start) / 2, LEAST_MARGIN * lengthOf(UNITS[calendar.unit]));
        // First, so that the new range is in view and the window need not follow it.
        flushSync(() => view.show([start - margin, end + margin]));
        slider.act('once', { type: 'set', values: [start, end] });
      },
    });
    return presets.length || props.children ? element : null;
  },
);
