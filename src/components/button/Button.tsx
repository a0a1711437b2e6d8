'use client';

import { ChevronLeft, ChevronRight, Pause, Play, X, type LucideIcon } from 'lucide-react';
import { forwardRef, type Context } from 'react';
import {
  Button as AriaButton,
  ButtonContext as AriaButtonContext,
  type ButtonProps as AriaButtonProps,
} from 'react-aria-components/Button';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { ContextValue } from 'react-aria-components/slots';
import { buttonStrings } from '../../intl/buttonStrings.js';
import { useStrings } from '../../intl/strings.js';
import { mergeProps, resolve } from '../../slots/mergeProps.js';
import { composeClass, type Part } from '../../slots/part.js';
import { asText, renderable, shelterText } from '../../slots/text.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useSharedId } from '../../slots/useSharedId.js';
import type { ThemeProps } from '../../theme/props.js';
import { useThemeClass } from '../../theme/ThemeProvider.js';
import type { Purpose } from '../shared/purpose.js';

export interface ButtonProps extends AriaButtonProps, ThemeProps {}

/** React Aria's own context, so that either library's parents reach either's `Button`. */
export const ButtonContext = AriaButtonContext as Context<
  ContextValue<ButtonProps, HTMLButtonElement>
>;

/** The stylesheet draws a plus or a minus in a stepper that is empty. */
const ICONS: Partial<Record<Purpose, LucideIcon>> = {
  previous: ChevronLeft,
  next: ChevronRight,
  play: Play,
  pause: Pause,
  close: X,
};

/** The name and the icon for a button's purpose. Words as its children replace both. */
function usePurpose({
  purpose,
  children,
}: ButtonProps & { purpose?: Purpose }): ButtonProps | undefined {
  const translate = useStrings(buttonStrings, useLocale().locale);
  if (!purpose || (typeof children === 'string' && /\p{L}/u.test(children))) return;
  const Icon = ICONS[purpose];
  const isArrow = purpose === 'previous' || purpose === 'next';
  return {
    'aria-label': translate(purpose),
    children: Icon && <Icon aria-hidden className={isArrow ? 'detent-mirrored' : undefined} />,
  };
}

/** A button. Inside another component, its `slot` gives it a job such as `increment` or `close`. */
export const Button: Part<ButtonProps, HTMLButtonElement> = /* @__PURE__ */ forwardRef(
  function Button(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, ButtonContext);
    useSharedId(props, ButtonContext);
    const className = composeClass(useThemeClass('detent-button', props), props.className);
    const merged = mergeProps(usePurpose(props), props);
    const render: ButtonProps['render'] = (attributes, values) => {
      // React Aria puts the children inside a provider, where page translation would strand text.
      const text = asText(resolve(merged.children, { ...values, defaultChildren: undefined }));
      const own = text === undefined ? attributes : { ...attributes, children: text };
      return props.render ? props.render(own, values) : <button {...own} />;
    };
    return (
      // Its props are merged already. `slot={null}` would say so too, but drops the attribute.
      <ButtonContext.Provider value={null}>
        <AriaButton {...merged} className={className} render={render} ref={ref}>
          {(values) => shelterText(renderable(resolve(merged.children, values)))}
        </AriaButton>
      </ButtonContext.Provider>
    );
  },
);
