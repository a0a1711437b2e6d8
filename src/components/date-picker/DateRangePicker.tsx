'use client';

import type { DateValue } from '@internationalized/date';
import { CalendarDays } from 'lucide-react';
import { forwardRef, useContext, type Context, type ReactNode, type RefAttributes } from 'react';
import {
  DateRangePicker as AriaDateRangePicker,
  DateRangePickerContext as AriaDateRangePickerContext,
  type DateRangePickerProps as AriaDateRangePickerProps,
} from 'react-aria-components/DateRangePicker';
import { Dialog } from 'react-aria-components/Dialog';
import type { ContextValue } from 'react-aria-components/slots';
import { SliderStateContext } from '../../control/context.js';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { useDir } from '../../intl/useDir.js';
import { Button, ButtonContext } from '../../parts/button/Button.js';
import { composer } from '../../parts/field/composer.js';
import { Group, GroupContext } from '../../parts/field/Group.js';
import { keepingTyping } from '../../parts/field/keepingTyping.js';
import { NamedOnce } from '../../parts/field/NamedOnce.js';
import { LabelContext } from '../../parts/text/Label.js';
import { TextContext } from '../../parts/text/Text.js';
import { overridesIn } from '../../slots/layers.js';
import { keysPassedOn } from '../../slots/listeners.js';
import { lookProps } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { useRepublish } from '../../slots/useRepublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import { classIn } from '../../theme/look.js';
import type { ThemeProps } from '../../theme/props.js';
import { useLook } from '../../theme/useLook.js';
import { Popover, PopoverContext } from '../overlay/Popover.js';
import { ArrowOverridesContext } from './ArrowOverrides.js';
import { DateField, DateFieldContext } from './DateField.js';
import { PickerLocale } from './PickerLocale.js';
import { RangeCalendar, RangeCalendarContext } from './RangeCalendar.js';
import { dateRangePickerClasses, dateRangePickerFamily } from './recipe.js';
import { readMonths, usePickerProps } from './usePickerProps.js';

export interface DateRangePickerProps<T extends DateValue = DateValue>
  extends
    AriaDateRangePickerProps<T>,
    FieldProps,
    ThemeProps,
    ClassNamesProps<typeof dateRangePickerFamily> {
  /**
   * How many months the calendar shows, if the screen is wide enough for them.
   * @default 1
   */
  visibleMonths?: number;
}

/** React Aria's own context, so that a `DateRangeSlider` binds either library's picker. */
export const DateRangePickerContext = AriaDateRangePickerContext as Context<
  ContextValue<DateRangePickerProps, HTMLDivElement>
>;

const BUTTON = { children: <CalendarDays aria-hidden /> };

/** Fields for the start and the end of a range, and a calendar that opens below them. */
export const DateRangePicker = /* @__PURE__ */ forwardRef<HTMLDivElement, DateRangePickerProps>(
  function DateRangePicker(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, DateRangePickerContext);
    const isInSlider = !!useContext(SliderStateContext);
    const { label, description, errorMessage, visibleMonths, size, color, variant, ...props } =
      usePickerProps('DateRangePicker', merged, !isInSlider);
    const look = useLook(dateRangePickerFamily, merged);
    const compose = composer(merged, look, [
      useRepublish(ButtonContext, BUTTON),
      useRepublish(RangeCalendarContext, {
        visibleDuration: { months: readMonths(visibleMonths) },
      }),
      useRepublish(LabelContext),
      useRepublish(TextContext),
      useRepublish(GroupContext),
      useRepublish(DateFieldContext),
      useRepublish(PopoverContext),
      provide(ArrowOverridesContext, overridesIn(useContext(ButtonContext))?.slots),
    ]);

    const defaultChildren = (
      <>
        {labelFor(label)}
        <Group>
          <div className={classIn(look, dateRangePickerClasses.fields)}>
            <DateField slot="start" />
            <span aria-hidden>–</span>
            <DateField slot="end" />
          </div>
          <Button />
        </Group>
        <HelpText description={description} errorMessage={errorMessage} />
        <Popover>
          <Dialog>
            <RangeCalendar />
          </Dialog>
        </Popover>
      </>
    );

    return provide(
      DateRangePickerContext,
      null,
    )(
      <PickerLocale of={props}>
        <AriaDateRangePicker
          dir={useDir()}
          {...props}
          {...keysPassedOn(props)}
          {...lookProps(look, props)}
          render={isInSlider ? props.render : keepingTyping(props.render)}
          ref={ref}
        >
          {(values) => <NamedOnce>{compose(values, defaultChildren)}</NamedOnce>}
        </AriaDateRangePicker>
      </PickerLocale>,
    );
  },
) as <T extends DateValue>(
  props: DateRangePickerProps<T> & RefAttributes<HTMLDivElement>,
) => ReactNode;
