'use client';

import type { DateValue } from '@internationalized/date';
import {
  forwardRef,
  useRef,
  type Context,
  type ReactNode,
  type RefAttributes,
  useCallback,
  useContext,
} from 'react';
import {
  RangeCalendar as AriaRangeCalendar,
  RangeCalendarContext as AriaRangeCalendarContext,
  type RangeCalendarProps as AriaRangeCalendarProps,
} from 'react-aria-components/RangeCalendar';
import type { ContextValue } from 'react-aria-components/slots';
import { useDir } from '../../intl/useDir.js';
import { readDuration } from '../../model/calendar/read.js';
import { Button, ButtonContext } from '../../parts/button/Button.js';
import { asContent } from '../../parts/ClearSlots.js';
import { composer } from '../../parts/field/composer.js';
import { Text, TextContext } from '../../parts/text/Text.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { lookProps } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { useRepublish } from '../../slots/useRepublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { useLook } from '../../theme/useLook.js';
import { ArrowOverridesContext } from './ArrowOverrides.js';
import { Month } from './Month.js';
import { PickerLocale } from './PickerLocale.js';
import { rangeCalendarFamily } from './recipe.js';
import { TurnToValue, type TurnToValueProps } from './TurnToValue.js';
import { useMonthsThatFit } from './useMonthsThatFit.js';
import { readMonths, usePickerProps } from './usePickerProps.js';

export interface RangeCalendarProps<T extends DateValue = DateValue>
  extends AriaRangeCalendarProps<T>, ThemeProps, ClassNamesProps<typeof rangeCalendarFamily> {
  /** What to show while the range is invalid. */
  errorMessage?: ReactNode;
}

/** React Aria's own context, so that either library's picker binds either's `RangeCalendar`. */
export const RangeCalendarContext = AriaRangeCalendarContext as Context<
  ContextValue<RangeCalendarProps, HTMLDivElement>
>;

/** One or more months, for choosing a range of days. */
export const RangeCalendar = /* @__PURE__ */ forwardRef<HTMLDivElement, RangeCalendarProps>(
  function RangeCalendar(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, RangeCalendarContext);
    const { errorMessage, size, color, variant, ...props } = usePickerProps(
      'RangeCalendar',
      merged,
    );
    const duration = readDuration(props.visibleDuration, 'RangeCalendar', 'visibleDuration');
    const [monthCount, fitRef] = useMonthsThatFit(readMonths(duration?.months));
    props.visibleDuration = duration?.weeks || duration?.days ? duration : { months: monthCount };
    const look = useLook(rangeCalendarFamily, merged);
    const overrides = useContext(ArrowOverridesContext);
    const arrows = useCallback(
      () => ({
        previous: { purpose: 'previous', ...overrides?.previous } as object,
        next: { purpose: 'next', ...overrides?.next } as object,
      }),
      [overrides],
    );
    const compose = composer(merged, look, [
      useRepublish(ButtonContext, arrows),
      useRepublish(TextContext),
    ]);

    const chosenRef: TurnToValueProps['chosenRef'] = useRef(null);

    const anatomy = (isInvalid: boolean) => (
      <>
        <Button slot="previous" />
        <Button slot="next" />
        {Array.from({ length: monthCount }, (_, months) => (
          <Month key={months} months={months} />
        ))}
        {isInvalid && errorMessage && <Text slot="errorMessage">{asContent(errorMessage)}</Text>}
      </>
    );

    return provide(
      RangeCalendarContext,
      null,
    )(
      <PickerLocale of={props}>
        <AriaRangeCalendar
          dir={useDir()}
          {...props}
          {...lookProps(look, props)}
          // React Aria would end a half-chosen range on whichever day was last hovered.
          commitBehavior={props.commitBehavior ?? 'reset'}
          onChange={(range) => {
            chosenRef.current = range;
            props.onChange?.(range);
          }}
          ref={joinRefs<HTMLDivElement>(ref, fitRef)}
        >
          {(values) => (
            <>
              {!props.focusedValue && <TurnToValue chosenRef={chosenRef} />}
              {compose(values, anatomy(values.isInvalid))}
            </>
          )}
        </AriaRangeCalendar>
      </PickerLocale>,
    );
  },
) as <T extends DateValue>(
  props: RangeCalendarProps<T> & RefAttributes<HTMLDivElement>,
) => ReactNode;
