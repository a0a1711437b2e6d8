import { useContext, useEffect, type RefObject } from 'react';
import { InputContext } from 'react-aria-components/Input';
import { NumberFieldStateContext } from 'react-aria-components/NumberField';
import { useSlottedContext } from 'react-aria-components/slots';
import { resetWithForm } from '../../dom/form.js';
import { useEvent } from '../../hooks/useEvent.js';

/**
 * Goes in a React Aria `NumberField`, to drop what has been typed when its form resets. The field
 * does that only if its number changes too.
 */
export function TextReset(): null {
  const state = useContext(NumberFieldStateContext);
  const inputRef = useSlottedContext(InputContext)?.ref as RefObject<HTMLInputElement | null>;
  // Given text that is no number, the field shows its number again.
  const drop = useEvent(() => state?.commit('?'));
  useEffect(() => {
    if (inputRef.current) return resetWithForm(inputRef.current, drop);
  });
  return null;
}
