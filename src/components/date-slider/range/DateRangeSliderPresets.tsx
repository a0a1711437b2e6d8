'use client';

import type { DateValue } from '@internationalized/date';
import { createContext, forwardRef, useContext, type Context, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { ContextValue } from 'react-aria-components/slots';
import { announceValue } from '../../../engine/features/steppers.js';
import { choiceStrings } from '../../../intl/choiceStrings.js';
import { useStrings } from '../../../intl/strings.js';
import { fitRange } from '../../../model/calendar/constraints.js';
import { readRange } from '../../../model/calendar/shape.js';
import { lengthOf, UNITS } from '../../../model/calendar/units.js';
import { ascending } from '../../../model/numbers.js';
import { readList } from '../../../model/read.js';
import { warn } from '../../../model/warn.js';
import type { Part } from '../../../slots/part.js';
import { useSlotProps } from '../../../slots/useSlotProps.js';
import { dateRangeSliderClasses } from '../recipe.js';
import { useChoices, type ChoicesProps } from '../useChoices.js';
import { useParentCalendar, ViewContext } from '../context.js';
import type { Calendar } from '../useCalendar.js';
import { useSnapshot } from '../../control/context.js';

export interface DateRangePreset {
  label: ReactNode;
  /** @default minValue */
  start?: DateValue | null;
  /** @default maxValue */
  end?: DateValue | null;
}

export interface DateRangeSliderPresetsProps extends ChoicesProps {
  /** @default the slider's `presets` */
  presets?: readonly DateRangePreset[] | null;
}

export const DateRangeSliderPresetsContext: Context<
  ContextValue<DateRangeSliderPresetsProps, HTMLDivElement>
> = createContext<ContextValue<DateRangeSliderPresetsProps, HTMLDivElement>>(null);

export const PresetsContext: Context<readonly DateRangePreset[] | undefined> = createContext<
  readonly DateRangePreset[] | undefined
>(undefined);

/** The fewest units that the window keeps on each side of a preset. */
const LEAST_MARGIN = 7;

/** The presets that are there, each fitted to the rules. A missing end is open. */
function readPresets(given: unknown, calendar: Calendar) {
  const { timeline, bounds, format } = calendar;
  const list = readList(given);
  if (given && !list) warn('DateRangeSlider', 'presets must be a list of { label, start, end }.');
  return (list ?? []).flatMap((preset) => {
    if (!preset || typeof preset !== 'object') return [];
    const { label, ...ends } = preset as DateRangePreset;
    const { start, end } = readRange(
      { start: ends.start, end: ends.end },
      'DateRangeSlider',
      'a preset',
    );
    const times = [start, end].map((date, side) => (date ? timeline.toTime(date) : bounds[side]!));
    const [from, to] = times.sort(ascending);
    const range = fitRange([from!, to!], 'start', calendar);
    const dates = format.range(...range);
    return { label: label ?? dates, range, isNamedByDates: (label ?? dates) === dates };
  });
}

const FAMILY = { classes: { root: dateRangeSliderClasses.presets } };

/** A row of ranges. Pressing one selects it and brings the window to it. */
export const DateRangeSliderPresets: Part<DateRangeSliderPresetsProps> = /* @__PURE__ */ forwardRef(
  function DateRangeSliderPresets(localProps, localRef) {
    const inherited = useContext(PresetsContext);
    const [{ presets: given, ...props }, ref] = useSlotProps(
      localProps,
      localRef,
      DateRangeSliderPresetsContext,
    );
    const calendar = useParentCalendar('DateRangeSliderPresets');
    const { control, state } = useSnapshot('DateRangeSliderPresets');
    const view = useContext(ViewContext)!;
    const translate = useStrings(choiceStrings, calendar.locale.locale);

    const presets = readPresets(given ?? inherited, calendar);
    const isChosen = (time: number, end: number) =>
      Math.abs(time - state.values[end]!) <= calendar.slack;

    const element = useChoices(props, {
      ref,
      family: FAMILY,
      label: translate('presets'),
      labels: presets.map((preset) => preset.label),
      selected: state.isEmpty ? -1 : presets.findIndex(({ range }) => range.every(isChosen)),
      isDisabled: state.isDisabled || state.isReadOnly,
      onChoose(index, button) {
        const { range, isNamedByDates } = presets[index]!;
        const [start, end] = range;
        const margin = Math.max((end - start) / 2, LEAST_MARGIN * lengthOf(UNITS[calendar.unit]));
        // First, so that the new range is in view and the window need not follow it.
        flushSync(() => view.show([start - margin, end + margin]));
        control.commit('button', { type: 'set', values: [start, end] });
        if (!isNamedByDates) announceValue(control, button);
      },
    });
    return presets.length || props.children ? element : null;
  },
);
