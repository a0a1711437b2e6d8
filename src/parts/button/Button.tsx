'use client';

import {
  ChevronLeft,
  ChevronRight,
  Pause,
  Play,
  ZoomIn,
  ZoomOut,
  type LucideIcon,
} from 'lucide-react';
import type { Context } from 'react';
import {
  ButtonContext as AriaButtonContext,
  type ButtonProps as AriaButtonProps,
} from 'react-aria-components/Button';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { ContextValue } from 'react-aria-components/slots';
import { buttonStrings } from '../../intl/buttonStrings.js';
import { useStrings } from '../../intl/strings.js';
import { definePart } from '../../slots/definePart.js';
import type { Part, SlotName } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ThemeProps } from '../../theme/props.js';
import type { Purpose, PurposeProps } from './purpose.js';
import { useButton, type Face } from './useButton.js';

export interface ButtonProps extends AriaButtonProps, ThemeProps {
  /** The slot whose props it takes from its context. With `null` it takes none. */
  slot?: SlotName<
    | 'increment'
    | 'decrement'
    | 'add'
    | 'remove'
    | 'previous'
    | 'next'
    | 'play'
    | 'zoomIn'
    | 'zoomOut'
    | 'mute'
    | 'action'
    | 'cancel'
    | 'clear'
    | 'close'
  >;
}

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
  zoomIn: ZoomIn,
  zoomOut: ZoomOut,
};

function usePurpose({ purpose }: Partial<PurposeProps>): Face | undefined {
  const translate = useStrings(buttonStrings, useLocale().locale);
  if (!purpose) return;
  const Icon = ICONS[purpose];
  const isArrow = purpose === 'previous' || purpose === 'next';
  return {
    'aria-label': translate(purpose),
    children: Icon && <Icon aria-hidden className={isArrow ? 'detent-mirrored' : undefined} />,
  };
}

/** A button. Inside another component, its `slot` gives it a job such as `increment` or `close`. */
export const Button: Part<ButtonProps, HTMLButtonElement> = /* @__PURE__ */ definePart(
  function Button(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, ButtonContext);
    const face = usePurpose(props);
    return useButton({ face, ...props }, ref);
  },
);
