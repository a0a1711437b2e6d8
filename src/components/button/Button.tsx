'use client';

import { forwardRef, type Context, type ReactNode } from 'react';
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

/** Marks a name that stands in for an icon. */
const NAMES_ICON = 'namesIcon';

/** The defaults of a slot whose button is an icon. Words as its children replace the name too. */
export function iconButton(name: string, children?: ReactNode): ButtonProps {
  return { 'aria-label': name, [NAMES_ICON as string]: name, variant: 'soft', children };
}

function nameOf(props: ButtonProps) {
  const hasWords = typeof props.children === 'string' && /\p{L}/u.test(props.children);
  const name = props['aria-label'];
  return hasWords && name === props[NAMES_ICON as never] ? undefined : name;
}

/** A button. Inside another component, its `slot` gives it a job such as `increment` or `close`. */
export const Button: Part<ButtonProps, HTMLButtonElement> = /* @__PURE__ */ forwardRef(
  function Button(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, ButtonContext);
    const className = composeClass(useThemeClass('detent-button', props), props.className);
    return (
      // Its props are merged already. `slot={null}` would say so too, but drops the attribute.
      <ButtonContext.Provider value={null}>
        <AriaButton {...props} aria-label={nameOf(props)} className={className} ref={ref} />
      </ButtonContext.Provider>
    );
  },
);
