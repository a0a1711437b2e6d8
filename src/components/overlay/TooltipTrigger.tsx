'use client';

import { createContext, type Context, type ReactNode } from 'react';
import type { ContextValue, SlotProps } from 'react-aria-components/slots';
import {
  TooltipTrigger as AriaTooltipTrigger,
  type TooltipTriggerComponentProps,
} from 'react-aria-components/Tooltip';
import { useSlotProps } from '../../slots/useContextProps.js';
import { useOverrides } from '../../slots/useOverrides.js';
import { TooltipContext } from './Tooltip.js';

export interface TooltipTriggerProps extends TooltipTriggerComponentProps, SlotProps {}

export const TooltipTriggerContext: Context<ContextValue<Partial<TooltipTriggerProps>, never>> =
  createContext<ContextValue<Partial<TooltipTriggerProps>, never>>(null);

/** Opens the `Tooltip` inside it while the control inside it is hovered or focused. */
export function TooltipTrigger(localProps: TooltipTriggerProps): ReactNode {
  const [props] = useSlotProps(localProps, undefined, TooltipTriggerContext);
  const restore = useOverrides([TooltipContext]);
  return <AriaTooltipTrigger {...props}>{restore(props.children)}</AriaTooltipTrigger>;
}
