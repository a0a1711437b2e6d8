'use client';

import { forwardRef, useContext, type Context } from 'react';
import {
  NumberField as AriaNumberField,
  NumberFieldContext as AriaNumberFieldContext,
  type NumberFieldProps as AriaNumberFieldProps,
} from 'react-aria-components/NumberField';
import { useLocale } from 'react-aria-components/I18nProvider';
import { SliderStateContext } from 'react-aria-components/Slider';
import type { ContextValue } from 'react-aria-components/slots';
import { chain } from 'react-aria/chain';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { useControlled } from '../../hooks/useControlled.js';
import { useDir } from '../../intl/useDir.js';
import { Button, ButtonContext } from '../../parts/button/Button.js';
import { composer } from '../../parts/field/composer.js';
import { Group, GroupContext } from '../../parts/field/Group.js';
import { Input, InputContext } from '../../parts/field/Input.js';
import { keepingTyping } from '../../parts/field/keepingTyping.js';
import { TextReset } from '../../parts/field/TextReset.js';
import { LabelContext } from '../../parts/text/Label.js';
import { TextContext } from '../../parts/text/Text.js';
import { lookProps, type Part, type SlotName } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { useRepublish } from '../../slots/useRepublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { useLook } from '../../theme/useLook.js';
import { readNumberProps } from './read.js';
import { numberFieldFamily } from './recipe.js';

export interface NumberFieldProps
  extends AriaNumberFieldProps, FieldProps, ThemeProps, ClassNamesProps<typeof numberFieldFamily> {
  /** The slot whose props it takes from its context. With `null` it takes none. */
  slot?: SlotName<'0' | '1' | 'start' | 'end'>;
}

/** React Aria's own context, so that either library's slider binds either's `NumberField`. */
export const NumberFieldContext = AriaNumberFieldContext as Context<
  ContextValue<NumberFieldProps, HTMLDivElement>
>;

/** A field for typing a number. Inside a slider, `slot="0"` binds it to the first thumb. */
export const NumberField: Part<NumberFieldProps> = /* @__PURE__ */ forwardRef(
  function NumberField(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, NumberFieldContext);
    const { label, description, errorMessage, size, color, variant, ...props } = merged;
    const look = useLook(numberFieldFamily, merged);
    const compose = composer(merged, look, [
      useRepublish(LabelContext),
      useRepublish(TextContext),
      useRepublish(ButtonContext),
      useRepublish(GroupContext),
      useRepublish(InputContext),
    ]);
    const numbers = readNumberProps(props, useLocale().locale);
    const [value, setValue] = useControlled(numbers.value, numbers.defaultValue ?? NaN);
    const isInSlider = !!useContext(SliderStateContext);
    // Beside a slider, steppers would only repeat it.
    const hasSteppers = !(isInSlider && props.slot);

    const defaultChildren = (
      <>
        {labelFor(label)}
        <Group>
          {hasSteppers && <Button slot="decrement" />}
          <Input />
          {hasSteppers && <Button slot="increment" />}
        </Group>
        <HelpText description={description} errorMessage={errorMessage} />
      </>
    );

    return provide(
      NumberFieldContext,
      null,
    )(
      <AriaNumberField
        dir={useDir()}
        {...props}
        {...numbers}
        value={value}
        onChange={chain(setValue, props.onChange)}
        aria-label={label ? localProps['aria-label'] : props['aria-label']}
        {...lookProps(look, props)}
        render={isInSlider ? props.render : keepingTyping(props.render)}
        ref={ref}
      >
        {(values) => (
          <>
            {compose(values, defaultChildren)}
            <TextReset />
          </>
        )}
      </AriaNumberField>,
    );
  },
);
