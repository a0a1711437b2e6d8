'use client';

import { createContext, forwardRef, type Context, type CSSProperties } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useClass } from '../../theme/useLook.js';
import { readProgress } from './options.js';
import { toastClasses } from './recipe.js';

export interface ToastProgressRenderProps {
  /** How much is done, as a whole number from 0 to 100. */
  percentage: number;
}

export interface ToastProgressProps extends PartProps<ToastProgressRenderProps> {
  /** How much is done, from 0 to 1. */
  value?: number | null;
}

export const ToastProgressContext: Context<ContextValue<ToastProgressProps, HTMLDivElement>> =
  createContext<ContextValue<ToastProgressProps, HTMLDivElement>>(null);

/** A progress bar, named by the title of its toast. A toast with `progress` renders one. */
export const ToastProgress: Part<ToastProgressProps> = /* @__PURE__ */ forwardRef(
  function ToastProgress(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, ToastProgressContext);
    const value = readProgress(props.value) ?? 0;
    // Only what is finished is 100%.
    const percentage = value < 1 ? Math.min(Math.round(value * 100), 99) : 100;
    const fillClass = useClass(toastClasses.progressFill);
    return usePart(
      'div',
      props['aria-label'] ? { ...props, 'aria-labelledby': localProps['aria-labelledby'] } : props,
      { percentage },
      {
        ref,
        className: toastClasses.progress,
        style: { '--detent--progress': value } as CSSProperties,
        role: 'progressbar',
        'aria-valuemin': 0,
        'aria-valuemax': 100,
        'aria-valuenow': percentage,
        'aria-live': 'off',
        children: <div className={fillClass} />,
      },
    );
  },
);
