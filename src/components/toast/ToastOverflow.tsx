'use client';

import { createContext, forwardRef, useId, useSyncExternalStore, type Context } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { ContextValue } from 'react-aria-components/slots';
import { useStrings } from '../../intl/strings.js';
import { toastStrings } from '../../intl/toastStrings.js';
import { ButtonContext } from '../../parts/button/Button.js';
import { Text, TextContext } from '../../parts/text/Text.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { usePublish, withProviders } from '../../slots/usePublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import { addClasses, partClasses } from '../../theme/look.js';
import { useLook } from '../../theme/useLook.js';
import { queueOf, useToast } from './queue.js';
import { toastClasses, toastFamily } from './recipe.js';
import { ToastButton } from './ToastButton.js';
import { useInnerTheme } from './useInnerTheme.js';

export interface ToastOverflowRenderProps {
  /** How many toasts are waiting for a place. */
  count: number;
}

export type ToastOverflowProps = PartProps<ToastOverflowRenderProps> &
  ClassNamesProps<typeof toastFamily>;

export const ToastOverflowContext: Context<ContextValue<ToastOverflowProps, HTMLDivElement>> =
  createContext<ContextValue<ToastOverflowProps, HTMLDivElement>>(null);

const OVERFLOW = { classes: { root: toastClasses.overflow } };

/** Counts the toasts that wait, beside a button that closes all. A region shows one while any do. */
export const ToastOverflow: Part<ToastOverflowProps> = /* @__PURE__ */ forwardRef(
  function ToastOverflow(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, ToastOverflowContext);
    const queue = queueOf(useToast(), 'ToastOverflow');
    const count = useSyncExternalStore(queue.subscribe, queue.getOverflow, () => 0);
    const { locale } = useLocale();
    const translate = useStrings(toastStrings, locale);
    const id = useId();
    const family = useLook(toastFamily, { classNames: props.classNames });
    const own = useLook(OVERFLOW, {});

    const publishers = [
      useInnerTheme(family),
      usePublish(TextContext, {
        defaults: () => ({
          count: { children: translate('moreToasts', count.toLocaleString(locale)) },
        }),
        wiring: () => ({ count: { id } }),
      }),
      usePublish(ButtonContext, {
        defaults: () => ({ clear: { variant: 'soft', children: translate('clearToasts') } }),
        wiring: () => ({
          clear: { 'aria-describedby': id, onPress: () => queue.closeAll('close') },
        }),
      }),
    ];

    return usePart(
      'div',
      props,
      { count },
      {
        ref,
        className: addClasses(own.className, partClasses(family.inner, toastClasses.overflow)),
        style: own.style,
        // Each toast is said as it shows, so the count would only be noise.
        'aria-live': 'off',
        children: (
          <>
            <Text slot="count" />
            <ToastButton slot="clear" />
          </>
        ),
      },
      (content) => withProviders(publishers, content),
    );
  },
);
