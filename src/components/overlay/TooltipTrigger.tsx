'use client';

import { createContext, useContext, useEffect, type Context, type ReactNode } from 'react';
import { useSlottedContext, type ContextValue, type SlotProps } from 'react-aria-components/slots';
import {
  TooltipTrigger as AriaTooltipTrigger,
  TooltipTriggerStateContext,
  type TooltipTriggerComponentProps,
} from 'react-aria-components/Tooltip';
import { claimEscape } from '../../host/escape.js';
import { useRepublish } from '../../slots/useRepublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { AnyTrigger } from './AnyTrigger.js';
import { TooltipContext } from './Tooltip.js';

export interface TooltipTriggerProps extends TooltipTriggerComponentProps, SlotProps {}

export const TooltipTriggerContext: Context<ContextValue<Partial<TooltipTriggerProps>, never>> =
  createContext<ContextValue<Partial<TooltipTriggerProps>, never>>(null);

/** React Aria stops the Escape that closes a tooltip, but a dialog would still close on it. */
function EscapeClaim() {
  const isOpen = useContext(TooltipTriggerStateContext)?.isOpen;
  const triggerRef = useSlottedContext(TooltipContext)?.triggerRef;
  useEffect(() => {
    if (isOpen && triggerRef?.current) return claimEscape(triggerRef.current.ownerDocument);
  }, [isOpen, triggerRef]);
  return null;
}

/** Opens the `Tooltip` inside it while the element before that is hovered or focused. */
export function TooltipTrigger(localProps: TooltipTriggerProps): ReactNode {
  const [props] = useSlotProps(localProps, undefined, TooltipTriggerContext);
  const publish = useRepublish(TooltipContext);
  return (
    <AriaTooltipTrigger {...props}>
      <EscapeClaim />
      {publish(<AnyTrigger {...props} />)}
    </AriaTooltipTrigger>
  );
}
