'use client';

import {
  createContext,
  useCallback,
  useContext,
  useMemo,
  useState,
  type Context,
  type ReactNode,
} from 'react';
import type { ContextValue, SlotProps } from 'react-aria-components/slots';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import { ButtonContext } from '../../parts/button/Button.js';
import { addWiring } from '../../slots/layers.js';
import { provide, withProviders } from '../../slots/usePublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { TriggerContext } from './context.js';

export interface ToastTriggerProps extends SlotProps {
  /** Whether the toast is open (controlled). */
  isOpen?: boolean;
  /** Whether the toast is open at first (uncontrolled). */
  defaultOpen?: boolean;
  onOpenChange?: (isOpen: boolean) => void;
  /** A `Button` and a `Toast`. */
  children?: ReactNode;
}

export const ToastTriggerContext: Context<ContextValue<ToastTriggerProps, never>> =
  createContext<ContextValue<ToastTriggerProps, never>>(null);

/** Opens the `Toast` inside it when the `Button` inside it is pressed. */
export function ToastTrigger(localProps: ToastTriggerProps): ReactNode {
  const [props] = useSlotProps(localProps, undefined, ToastTriggerContext);
  const [isOpen, changeOpen] = useControlled(
    props.isOpen ?? undefined,
    !!props.defaultOpen,
    props.onOpenChange,
  );
  const setOpen = useEvent(changeOpen);
  const [presses, setPresses] = useState(0);
  const onPress = useCallback(() => {
    setOpen(true);
    setPresses((count) => count + 1);
  }, [setOpen]);

  const trigger = useMemo(() => ({ isOpen, setOpen, presses }), [isOpen, setOpen, presses]);
  // The button may have a job already, such as closing a dialog.
  const outer = useContext(ButtonContext);
  const button = useMemo(() => addWiring(outer, { onPress }) as typeof outer, [outer, onPress]);
  return withProviders(
    [provide(TriggerContext, trigger), provide(ButtonContext, button)],
    props.children,
  );
}
