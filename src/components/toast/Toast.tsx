'use client';

import { createContext, forwardRef, useContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { mergeProps } from '../../slots/mergeProps.js';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { RaisedContext, TriggerContext } from './context.js';
import { Declared } from './Declared.js';
import { isolation } from './isolation.js';
import { repair } from './options.js';
import type { ToastProps } from './props.js';
import { Raised } from './Raised.js';
import { SafeCard } from './SafeCard.js';
import type { ToastOptions } from './types.js';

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
