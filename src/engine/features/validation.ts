import { useContext } from 'react';
import { FormContext } from 'react-aria-components/Form';
import { useSlottedContext } from 'react-aria-components/slots';
import * as ReactDOM from 'react-dom';
// React Aria Components has this context only in its barrel, which is far slower to load.
import { FormValidationContext } from 'react-stately';
import type { SliderState, Validation } from '../data.js';
import type { SnapshotBase, Snapshot } from '../types.js';

const VALID: Validation = { isInvalid: false, validationErrors: [] };

/** React 18 has no actions. */
const useFormStatus = (ReactDOM as Partial<typeof ReactDOM>).useFormStatus ?? (() => {});

const messagesIn = (errors: unknown[]) =>
  errors.flat().filter((error): error is string => !!error && typeof error === 'string');

/** A server's verdict on a value stands until the user changes the value. */
function reportedErrors({ props, ui }: SnapshotBase, serverErrors: Record<string, unknown> | null) {
  const { name, startName, endName } = props;
  if (!(name || startName || endName) || serverErrors === ui.dismissed) return [];
  return messagesIn([name, startName, endName].map((field) => field && serverErrors?.[field]));
}

function ownErrors({ props, kind, translate }: SnapshotBase, state: SliderState) {
  if (state.isEmpty) return props.isRequired ? [translate('required')] : [];
  const verdict = kind.check?.(state.values) ?? props.validate?.(kind.codec.toValue(state.values));
  return verdict ? messagesIn([verdict]) : [];
}

/** Judges a value as a native form control does. */
export function useValidation(
  base: SnapshotBase,
  state: SliderState,
): Pick<Snapshot, 'validation' | 'blockingMessage' | 'serverErrors'> {
  const { props, ui, translate } = base;
  const form = useSlottedContext(FormContext);
  // Renders the control as an action ends, which is how it tells React's reset from the user's.
  useFormStatus();
  const provided = useContext(FormValidationContext);
  // The form's own props still arrive if it uses another copy of react-stately.
  const serverErrors = Object.keys(provided ?? {}).length
    ? provided
    : (form?.validationErrors ?? provided);
  const isNative = (props.validationBehavior ?? form?.validationBehavior) !== 'aria';

  const reported = reportedErrors(base, serverErrors);
  const errors = reported.length ? reported : ownErrors(base, state);
  const isInvalid = !!props.isInvalid || errors.length > 0;
  const isShown = props.isInvalid || reported.length > 0 || ui.isEdited || !isNative;
  const blocks = isInvalid && isNative && !state.isDisabled && !state.isReadOnly;

  return {
    validation: isInvalid && isShown ? { isInvalid, validationErrors: errors } : VALID,
    blockingMessage: blocks ? errors.join(' ') || translate('invalid') : '',
    serverErrors,
  };
}
