'use client';

import { forwardRef, type Context } from 'react';
import {
  Button as AriaButton,
  ButtonContext as AriaButtonContext,
  type ButtonProps as AriaButtonProps,
} from 'react-aria-components/Button';
import type { ContextValue } from 'react-aria-components/slots';
import { composeClass, type Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useContextProps.js';
import type { ThemeProps } from '../../theme/recipe.js';
import { useThemeClass } from '../../theme/ThemeProvider.js';

export interface ButtonProps extends AriaButtonProps, ThemeProps {}

/** React Aria's own context, so that either library's parents reach either's `Button`. */
export const ButtonContext = AriaButtonContext as Context<
  ContextValue<ButtonProps, HTMLButtonElement>
>;

/** A button. Inside another component, its `slot` gives it a job such as `increment` or `close`. */
export const Button: Part<ButtonProps, HTMLButtonElement> = /* @__PURE__ */ forwardRef(
  function Button(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, ButtonContext);
    const className = composeClass(useThemeClass('detent-button', props), props.className);
    return (
      // Its props are merged already. `slot={null}` would say so too, but drops the attribute.
      <ButtonContext.Provider value={null}>
        <AriaButton {...props} className={className} ref={ref} />
      </ButtonContext.Provider>
    );
  },
);
