'use client';

import {
  createContext,
  memo,
  type Context,
  type PointerEvent,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { FieldErrorContext } from 'react-aria-components/FieldError';
import { NumberField } from 'react-aria-components/NumberField';
import type { ContextValue } from 'react-aria-components/slots';
import { defineControl } from '../../control/defineControl.js';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { commitFromField, fieldFor, isTyping } from '../../engine/features/fields.js';
import { surfacePropsOf } from '../../engine/group.js';
import { thumbDataOf } from '../../engine/thumbs.js';
import { readFinite } from '../../model/props/read.js';
import { moveTo } from '../../model/values/Model.js';
import { ButtonContext } from '../../parts/button/Button.js';
import { Group, GroupContext } from '../../parts/field/Group.js';
import { Input, InputContext } from '../../parts/field/Input.js';
import { TextReset } from '../../parts/field/TextReset.js';
import { LabelContext } from '../../parts/text/Label.js';
import { TextContext } from '../../parts/text/Text.js';
import { joinRefs } from '../../slots/joinRefs.js';
import type { PartProps } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { useRepublish } from '../../slots/useRepublish.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { numberScrubberFamily } from './recipe.js';
import { useScrubberControl, type ScrubberOptions } from './useScrubberControl.js';
import { useScrubberInput } from './useScrubberInput.js';

export interface NumberScrubberProps<T extends number | null = number>
  extends
    ScrubberOptions<T>,
    FieldProps,
    ThemeProps,
    PartProps<SliderRootRenderProps>,
    ClassNamesProps<typeof numberScrubberFamily> {}

export const NumberScrubberContext: Context<ContextValue<NumberScrubberProps, HTMLDivElement>> =
  createContext<ContextValue<NumberScrubberProps, HTMLDivElement>>(null);

const Anatomy = /* @__PURE__ */ memo(function Anatomy({ label, ...help }: FieldProps) {
  return (
    <>
      <Group>
        {labelFor(label)}
        <Input />
      </Group>
      <HelpText {...help} />
    </>
  );
});

/** Callbacks get `null` only if it is passed in. `ComponentProps` reads the last signature. */
interface NumberScrubberComponent {
  (props: NumberScrubberProps & RefAttributes<HTMLDivElement>): ReactNode;
  (props: NumberScrubberProps<number | null> & RefAttributes<HTMLDivElement>): ReactNode;
  (props: NumberScrubberProps & RefAttributes<HTMLDivElement>): ReactNode;
}

/** A compact number field. Dragging its label, or the field while it has no focus, changes it. */
export const NumberScrubber = /* @__PURE__ */ defineControl<NumberScrubberProps>(
  NumberScrubberContext,
  function NumberScrubber({ props, rootRef: ref, locale }) {
    const { label, description, errorMessage } = props;
    const [snapshot, format] = useScrubberControl(props, locale);
    const { control, model, validation, labelledBy } = snapshot;
    const { ref: surfaceRef, ...press } = surfacePropsOf(control);
    const { hiddenInputProps } = thumbDataOf(snapshot, 0);
    const { min, max, stepSize, fine } = model.axisOf(0);
    // The field rounds to steps from its minimum.
    const isOnGrid = !fine && readFinite(props.stepFrom) === undefined;
    const field = fieldFor(snapshot, 0, format, (typed) =>
      // Adding zero drops the sign of a typed "-0".
      commitFromField(control, moveTo(0, typed + 0, true)),
    );

    function pressLabel(event: PointerEvent) {
      // That commits what has been typed, for the drag to go on from.
      if (isTyping(control)) control.inputs.get(0)?.blur();
      press.onPointerDown?.(event);
    }

    const inField = (children: ReactNode) => (
      <NumberField
        {...field}
        slot={null}
        className="detent-number-scrubber-field"
        id={props.inputId}
        aria-label={props['aria-label']}
        aria-labelledby={props['aria-labelledby'] ?? labelledBy}
        aria-describedby={props['aria-describedby']}
        minValue={readFinite(format.toShown(min))}
        maxValue={readFinite(format.toShown(max))}
        step={isOnGrid ? format.toShown(stepSize!) : undefined}
        isRequired={props.isRequired}
        // The control validates, and takes the wheel.
        isInvalid={validation.isInvalid}
        validationBehavior="aria"
        isWheelDisabled
      >
        {children}
        <TextReset />
        {hiddenInputProps && <input {...hiddenInputProps} />}
      </NumberField>
    );

    const validationDetails = { valid: !validation.isInvalid } as ValidityState;
    return useRoot(snapshot, props, {
      ref: joinRefs<HTMLDivElement>(ref, surfaceRef),
      family: numberScrubberFamily,
      publish: [
        inField,
        useRepublish(LabelContext, { ...press, onPointerDown: pressLabel }),
        useRepublish(InputContext, useScrubberInput(snapshot)),
        useRepublish(GroupContext),
        useRepublish(TextContext),
        useRepublish(ButtonContext),
        provide(FieldErrorContext, { ...validation, validationDetails }),
      ],
      children: <Anatomy {...{ label, description, errorMessage }} />,
    });
  },
) as NumberScrubberComponent;
