'use client';

import { forwardRef, useContext, type Context } from 'react';
import {
  Input as AriaInput,
  InputContext as AriaInputContext,
  type InputProps as AriaInputProps,
} from 'react-aria-components/Input';
import type { ContextValue, SlotProps } from 'react-aria-components/slots';
import { composeClass, type Part } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { useSharedId } from '../../slots/useSharedId.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { ThemeContext, useOwnClass } from '../../theme/useLook.js';
import { fieldFamily } from './recipe.js';

export interface InputProps extends Omit<AriaInputProps, 'slot'>, SlotProps {}

export const InputContext = AriaInputContext as Context<ContextValue<InputProps, HTMLInputElement>>;

/** The text input of a field. It goes inside a `Group`, which draws the box. */
export const Input: Part<InputProps, HTMLInputElement> = /* @__PURE__ */ forwardRef(
  function Input(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, InputContext);
    useSharedId(props, InputContext);
    const className = composeClass(
      useOwnClass(fieldFamily, 'input', props.slot),
      props.className,
      useContext(ThemeContext),
    );
    return provide(
      InputContext,
      null,
    )(<AriaInput {...props} slot={props.slot ?? undefined} className={className} ref={ref} />);
  },
);
