'use client';

import { createContext, forwardRef, useContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { mergeProps } from '../../slots/mergeProps.js';
import type { Part, PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { RaisedContext, TriggerContext } from './context.js';
import { Declared } from './Declared.js';
import { isolation } from './isolation.js';
import { repair } from './options.js';
import type { ToastFunction } from './queue.js';
import { Raised } from './Raised.js';
import { SafeCard } from './SafeCard.js';
import type { QueuedToast, ToastContent, ToastOptions, ToastStatus } from './types.js';

export interface ToastRenderProps {
  /** @selector [data-status] */
  status: ToastStatus | undefined;
  /** @selector [data-swiping] */
  isSwiping: boolean;
  /** @selector [data-exiting] */
  isExiting: boolean;
  /** Closes the toast, with the reason `close`. */
  close(): void;
}

export interface ToastProps extends ToastContent, Omit<PartProps<ToastRenderProps>, 'title'> {
  /** Whether a declared toast is open (controlled). */
  isOpen?: boolean;
  /** Whether a declared toast is open at first (uncontrolled). */
  defaultOpen?: boolean;
  onOpenChange?: (isOpen: boolean) => void;
  /** The queue for a declared toast, in place of the nearest. */
  queue?: ToastFunction;
  /** In a region's render function, the toast to show. Its options are this one's defaults. */
  toast?: QueuedToast;
}

export const ToastContext: Context<ContextValue<ToastProps, HTMLDivElement>> =
  createContext<ContextValue<ToastProps, HTMLDivElement>>(null);

/** A brief message. Declared anywhere, it shows in the `ToastRegion` while it is open. */
export const Toast: Part<ToastProps> = /* @__PURE__ */ forwardRef(
  function Toast(localProps, localRef) {
    const place = useContext(RaisedContext);
    const trigger = useContext(TriggerContext);
    const { id, data, onClose, onExited, ...options } =
      localProps.toast ?? place?.toast ?? ({} as ToastOptions);
    const [merged, ref] = useSlotProps<ToastProps, ToastProps, HTMLDivElement>(
      mergeProps(options, repair(localProps)),
      localRef,
      ToastContext,
    );
    const props = repair(merged);

    if (place) {
      const own = { queue: place.queue, id: place.id, props };
      return (
        <Raised {...own}>
          <SafeCard {...own} attempt={place.attempt} elementRef={ref} />
        </Raised>
      );
    }
    return (
      <Declared props={props} trigger={trigger}>
        {(own, theme) => (
          <SafeCard {...own} props={mergeProps(theme, isolation, props)} elementRef={ref} />
        )}
      </Declared>
    );
  },
);
