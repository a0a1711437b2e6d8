import { useMemo } from 'react';
import { FieldErrorContext } from 'react-aria-components/FieldError';
import { GroupContext } from 'react-aria-components/Group';
import { SliderOutputContext, SliderStateContext } from 'react-aria-components/Slider';
import { labelProps, partProps } from '../engine/features/naming.js';
import { outputPropsOf } from '../engine/group.js';
import type { Snapshot } from '../engine/types.js';
import { useStable } from '../hooks/useStable.js';
import { provide, usePublish, type Publish } from '../slots/usePublish.js';
import { messageFor, type FieldProps } from './HelpText.js';
import { LabelContext } from '../parts/text/Label.js';
import { TextContext } from '../parts/text/Text.js';

const ENABLED = { wiring: { isDisabled: false } };
const DISABLED = { wiring: { isDisabled: true } };

/** The description and the error message. */
export function useHelp(
  { control, validation }: Snapshot,
  errorMessage: FieldProps['errorMessage'],
): Publish[] {
  const { isInvalid } = validation;
  const validationErrors = useStable(validation.validationErrors);
  const { result, wiring } = useMemo(() => {
    const validationDetails = { valid: !isInvalid, customError: isInvalid } as ValidityState;
    const result = { isInvalid, validationErrors, validationDetails };
    const wiring = () => ({
      description: partProps(control, 'description'),
      errorMessage: {
        ...partProps(control, 'error'),
        ...(isInvalid ? { children: messageFor(result, errorMessage) } : { hidden: true }),
      },
    });
    return { result, wiring };
  }, [control, isInvalid, validationErrors, errorMessage]);
  return [usePublish(TextContext, { wiring }), provide(FieldErrorContext, result)];
}

/**
 * What a control that is a field has for a label, an output and help text, ours or React Aria's.
 * `emptyLabel` is what a `Label` with no children shows.
 */
export function useFieldParts(
  snapshot: Snapshot,
  { errorMessage }: FieldProps,
  emptyLabel?: string,
): Publish[] {
  const { control, state } = snapshot;
  const label = useMemo(
    () => ({
      wiring: labelProps(control),
      defaults: emptyLabel ? { children: emptyLabel } : undefined,
    }),
    [control, emptyLabel],
  );
  return [
    usePublish(LabelContext, label),
    ...useHelp(snapshot, errorMessage),
    usePublish(GroupContext, state.isDisabled ? DISABLED : ENABLED),
    provide(SliderStateContext, state),
    provide(SliderOutputContext, outputPropsOf(snapshot)),
  ];
}
