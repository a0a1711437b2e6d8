'use client';

import { createContext, forwardRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { choiceStrings } from '../../intl/choiceStrings.js';
import { cached } from '../../intl/formatters.js';
import { useStrings } from '../../intl/strings.js';
import { readUnit } from '../../model/calendar/read.js';
import { countsTime, UNITS, type DateUnit } from '../../model/calendar/units.js';
import { readList } from '../../model/props/read.js';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { dateSliderClasses } from './recipe.js';
import { useChoices, type ChoicesProps } from './useChoices.js';
import { useFrame } from '../../control/context.js';
import { useParentCalendar } from './context.js';

export interface DateSliderUnitPickerProps extends ChoicesProps {
  /**
   * The units to offer.
   * @default day, week, month and year, after hour if the value has a time
   */
  units?: readonly DateUnit[];
}

export const DateSliderUnitPickerContext: Context<
  ContextValue<DateSliderUnitPickerProps, HTMLDivElement>
> = createContext<ContextValue<DateSliderUnitPickerProps, HTMLDivElement>>(null);

const USUAL_UNITS: DateUnit[] = ['hour', 'day', 'week', 'month', 'year'];

const FAMILY = { classes: { root: dateSliderClasses.unitPicker } };

/** Chooses the slider's `unit`. The value stays as it is. */
export const DateSliderUnitPicker: Part<DateSliderUnitPickerProps> = /* @__PURE__ */ forwardRef(
  function DateSliderUnitPicker(localProps, localRef) {
    const [{ units: given, ...props }, ref] = useSlotProps(
      localProps,
      localRef,
      DateSliderUnitPickerContext,
    );
    const {
      unit,
      setUnit,
      timeline,
      locale: { locale },
    } = useParentCalendar('DateSliderUnitPicker');
    const { isDisabled } = useFrame('DateSliderUnitPicker');
    const translate = useStrings(choiceStrings, locale);

    const listed = readList(given)?.flatMap(
      (each) => readUnit(each, 'DateSliderUnitPicker', 'each of units') ?? [],
    );
    const units = [...new Set(listed ?? USUAL_UNITS)].filter(
      (offered) => timeline.hasTime || !countsTime(UNITS[offered]),
    );
    const names = cached(Intl.DisplayNames, locale, {
      type: 'dateTimeField',
    });
    const nameOf = (offered: DateUnit) =>
      names
        .of(offered === 'week' ? 'weekOfYear' : offered)!
        .replace(/^./, (first) => first.toLocaleUpperCase(locale));

    return useChoices(props, {
      ref,
      family: FAMILY,
      label: translate('unit'),
      labels: units.map(nameOf),
      selected: units.indexOf(unit),
      isDisabled,
      onChoose: (index) => setUnit(units[index]!),
    });
  },
);
