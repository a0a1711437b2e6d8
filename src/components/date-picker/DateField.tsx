'use client';

import type { DateValue } from '@internationalized/date';
import {
  forwardRef,
  useContext,
  useEffect,
  type Context,
  type ReactNode,
  type RefAttributes,
} from 'react';
import {
  DateField as AriaDateField,
  DateFieldContext as AriaDateFieldContext,
  DateInput,
  DateSegment,
  type DateFieldProps as AriaDateFieldProps,
} from 'react-aria-components/DateField';
import { DateRangePickerStateContext } from 'react-aria-components/DateRangePicker';
import type { ContextValue } from 'react-aria-components/slots';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { stopSelectionLoop } from '../../host/simulated.js';
import { useDir } from '../../intl/useDir.js';
import { composer } from '../../parts/field/composer.js';
import { keepingTyping } from '../../parts/field/keepingTyping.js';
import { fieldFamily } from '../../parts/field/recipe.js';
import { LabelContext } from '../../parts/text/Label.js';
import { TextContext } from '../../parts/text/Text.js';
import { keysPassedOn } from '../../slots/listeners.js';
import { lookProps, type SlotName } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { useRepublish } from '../../slots/useRepublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import { classIn } from '../../theme/look.js';
import type { ThemeProps } from '../../theme/props.js';
import { useLook } from '../../theme/useLook.js';
import { PickerLocale } from './PickerLocale.js';
import { dateFieldClasses, dateFieldFamily } from './recipe.js';
import { usePickerProps } from './usePickerProps.js';

export interface DateFieldProps<T extends DateValue = DateValue>
  extends AriaDateFieldProps<T>, FieldProps, ThemeProps, ClassNamesProps<typeof dateFieldFamily> {
  /** The slot whose props it takes from its context. With `null` it takes none. */
  slot?: SlotName<'start' | 'end'>;
}

/** React Aria's own context, so that either library's picker binds either's `DateField`. */
export const DateFieldContext = AriaDateFieldContext as Context<
  ContextValue<DateFieldProps, HTMLDivElement>
>;

/** A field for typing a date, a part at a time. In a `DateRangePicker`, its slot is `start` or `end`. */
export const DateField = /* @__PURE__ */ forwardRef<HTMLDivElement, DateFieldProps>(
  function DateField(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, DateFieldContext);
    // The picker draws one box and one message for both its fields.
    const isInPicker = !!useContext(DateRangePickerStateContext) && !!merged.slot;
    const { label, description, errorMessage, size, color, variant, ...props } = usePickerProps(
      'DateField',
      merged,
      !isInPicker,
    );
    const look = useLook(dateFieldFamily, merged);
    const compose = composer(merged, look, [useRepublish(LabelContext), useRepublish(TextContext)]);
    useEffect(stopSelectionLoop, []);
    const box = useLook(fieldFamily, look.inner);
    const input = classIn(look, dateFieldClasses.input);

    const defaultChildren = (
      <>
        {labelFor(label)}
        <DateInput
          className={isInPicker ? input : `${input} ${box.className}`}
          style={isInPicker ? undefined : box.style}
        >
          {(segment) => (
            <DateSegment
              segment={segment}
              className={classIn(look, dateFieldClasses.segment)}
              // Server and browser may put different spaces between the parts.
              render={(attributes) => <span {...attributes} suppressHydrationWarning />}
            />
          )}
        </DateInput>
        {!isInPicker && <HelpText description={description} errorMessage={errorMessage} />}
      </>
    );

    return provide(
      DateFieldContext,
      null,
    )(
      <PickerLocale of={props}>
        <AriaDateField
          dir={useDir()}
          {...props}
          {...keysPassedOn(props)}
          {...lookProps(look, props)}
          render={isInPicker ? props.render : keepingTyping(props.render)}
          ref={ref}
        >
          {(values) => compose(values, defaultChildren)}
        </AriaDateField>
      </PickerLocale>,
    );
  },
) as <T extends DateValue>(props: DateFieldProps<T> & RefAttributes<HTMLDivElement>) => ReactNode;
