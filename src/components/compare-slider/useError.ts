import { useMemo, type ReactNode } from 'react';
import { partProps } from '../../engine/features/naming.js';
import type { Snapshot } from '../../engine/types.js';
import { usePublish, type Publish } from '../../slots/usePublish.js';
import { messageFor, type FieldProps } from '../shared/HelpText.js';
import { TextContext } from '../text/Text.js';

const INVALID = { valid: false, customError: true } as ValidityState;

/** The error message, if there is one to show, and the slots of the `Text` that shows it. */
export function useError(
  { control, validation }: Snapshot,
  errorMessage: FieldProps['errorMessage'],
): [message: ReactNode, publish: Publish] {
  const message = validation.isInvalid
    ? messageFor({ ...validation, validationDetails: INVALID }, errorMessage)
    : undefined;
  const wiring = useMemo(
    () => () => ({
      description: partProps(control, 'description'),
      errorMessage: {
        ...partProps(control, 'error'),
        ...(message ? { children: message } : { hidden: true }),
      },
    }),
    [control, message],
  );
  return [message, usePublish(TextContext, { wiring })];
}
