import { useContext } from 'react';
import { FormContext, FormValidationContext } from 'react-aria-components';
import { useSlottedContext } from 'react-aria-components/slots';
import { useLayoutEffect } from '../../../hooks/useLayoutEffect.js';
import type { Values } from '../../../model/rules.js';
import type { Controller, Memory } from './Controller.js';
import type { EngineOptions, SliderAria } from './types.js';

const VALID: SliderAria['validation'] = { isInvalid: false, validationErrors: [] };

const messagesIn = (errors: unknown[]) =>
  errors.flat().filter((error): error is string => !!error && typeof error === 'string');

/** Makes a slider reset and validate with its form. Returns the errors to show now. */
export function useForm(
  slider: Controller,
  { props, validate, translate }: EngineOptions,
  { isEdited, dismissed }: Memory,
  values: Values,
): SliderAria['validation'] {
  const { form, name, startName, endName } = props;
  const formProps = useSlottedContext(FormContext);
  const serverErrors = useContext(FormValidationContext);
  const isNative = (props.validationBehavior ?? formProps?.validationBehavior) !== 'aria';

  // A server's verdict on a value stands until the user changes the value.
  const reported =
    serverErrors !== dismissed && (name || startName || endName)
      ? messagesIn([name, startName, endName].map((field) => field && serverErrors?.[field]))
      : [];
  const errors = reported.length || !validate ? reported : messagesIn([validate(values)]);
  const isInvalid = !!props.isInvalid || errors.length > 0;
  const blocks = isInvalid && isNative && !props.isDisabled && !props.isReadOnly;
  const message = blocks ? errors.join(' ') || translate('invalid') : '';

  useLayoutEffect(
    () => slider.setErrors(serverErrors, message),
    [slider, serverErrors, message, form],
  );

  const isShown = props.isInvalid || reported.length || isEdited || !isNative;
  return isInvalid && isShown ? { isInvalid, validationErrors: errors } : VALID;
}
