import { useContext, useEffect, useState, type FormEvent } from 'react';
import { FormContext, FormValidationContext } from 'react-aria-components';
import { useSlottedContext } from 'react-aria-components/slots';
import { useLayoutEffect } from '../../../interactions/useLayoutEffect.js';
import type { Values } from '../../../model/rules.js';
import type { Controller } from './Controller.js';
import type { EngineOptions, SliderAria } from './types.js';

export interface FormState {
  validation: SliderAria['validation'];
  /** Call when the user changes the value. */
  onEdit(): void;
  onInvalid(event: FormEvent<HTMLInputElement>): void;
}

const NO_SERVER_ERRORS = {};

/** Makes a slider reset and validate with its form. */
export function useForm(
  slider: Controller,
  options: EngineOptions,
  values: Values,
  invalidMessage: () => string,
): FormState {
  const { form, name, startName, endName, isDisabled, isReadOnly } = options;
  const formProps = useSlottedContext(FormContext);
  const serverErrors = useContext(FormValidationContext);
  const isNative = (options.validationBehavior ?? formProps?.validationBehavior) !== 'aria';
  const [isRevealed, setRevealed] = useState(false);
  // A server's verdict on a value stands until the user changes the value.
  const [dismissed, setDismissed] = useState<object>(NO_SERVER_ERRORS);

  const ownErrors = [options.validate?.(values)]
    .flat()
    .filter((error) => typeof error === 'string');
  const reported = [name, startName, endName].flatMap(
    (field) => (field && serverErrors !== dismissed && serverErrors[field]) || [],
  );
  const errors = reported.length ? reported : ownErrors.filter(Boolean);
  const isInvalid = !!options.isInvalid || errors.length > 0;
  const isShown = !!options.isInvalid || reported.length > 0 || isRevealed || !isNative;
  const blocks = isInvalid && isNative && !isDisabled && !isReadOnly;
  const message = blocks ? errors.join(' ') || invalidMessage() : '';

  // Every input carries the message, since a disabled one would not block submitting.
  useLayoutEffect(() => {
    if (!message) return;
    const inputs = [...slider.inputs.values()];
    for (const input of inputs) input.setCustomValidity(message);
    return () => inputs.forEach((input) => input.setCustomValidity(''));
  }, [slider, message, values.length]);

  useEffect(() => {
    const [input] = slider.inputs.values();
    if (!input?.form && !form) return;
    // At the root, the event has already passed any handler that would cancel it.
    const root = input?.getRootNode();
    const onReset = (event: Event) => {
      const isOurs = [...slider.inputs.values()].some((own) => own.form === event.target);
      if (!isOurs || event.defaultPrevented) return;
      slider.store.reset(slider.options.defaultValue);
      setRevealed(false);
    };
    root?.addEventListener('reset', onReset);
    return () => root?.removeEventListener('reset', onReset);
  }, [slider, form]);

  return {
    validation: { isInvalid: isInvalid && isShown, validationErrors: isShown ? errors : [] },
    onEdit() {
      if (options.validate) setRevealed(true);
      if (reported.length) setDismissed(serverErrors);
    },
    onInvalid(event) {
      // The error shows in place of the browser's bubble, so the focusing falls to us.
      event.preventDefault();
      setRevealed(true);
      const input = event.currentTarget;
      const fields = [...(input.form?.elements ?? [])] as HTMLInputElement[];
      if (fields.find((field) => field.willValidate && !field.validity.valid) === input)
        input.focus();
    },
  };
}
