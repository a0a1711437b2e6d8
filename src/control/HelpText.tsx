import { useContext, type ReactNode } from 'react';
import { FieldErrorContext, type ValidationResult } from 'react-aria-components/FieldError';
import { asContent } from '../parts/ClearSlots.js';
import { Label } from '../parts/text/Label.js';
import { Text } from '../parts/text/Text.js';
import { resolve } from '../slots/mergeProps.js';

/** What the default anatomy of any control shows around it. */
export interface FieldProps {
  /** The visible name. Without one, give an `aria-label`. */
  label?: ReactNode;
  /** Help text under the control. */
  description?: ReactNode;
  /** What to show while the value is invalid, in place of the messages from validation. */
  errorMessage?: ReactNode | ((validation: ValidationResult) => ReactNode);
}

export function messageFor(
  validation: ValidationResult | null,
  errorMessage: FieldProps['errorMessage'],
): ReactNode {
  if (!validation?.isInvalid) return;
  return (
    asContent(resolve(errorMessage, validation)) ??
    (validation.validationErrors.join(' ') || undefined)
  );
}

/** The label of a default anatomy. */
export function labelFor(label: ReactNode): ReactNode {
  return label && <Label>{asContent(label)}</Label>;
}

/** The description and the error message of a default anatomy. */
export function HelpText({ description, errorMessage }: Omit<FieldProps, 'label'>): ReactNode {
  const message = messageFor(useContext(FieldErrorContext), errorMessage);
  return (
    <>
      {description && <Text slot="description">{asContent(description)}</Text>}
      {message && <Text slot="errorMessage">{message}</Text>}
    </>
  );
}
