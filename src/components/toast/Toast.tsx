'use client';

import {
  createContext,
  forwardRef,
  useContext,
  type Context,
  type ForwardedRef,
  type ReactNode,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { isolation } from '../../host/isolation.js';
import { mergeProps } from '../../slots/mergeProps.js';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { RaisedContext, TriggerContext } from './context.js';
import { Declared } from './Declared.js';
import { repair } from './options.js';
import type { ToastProps } from './props.js';
import { Raised } from './Raised.js';
import { SafeCard } from './SafeCard.js';
import type { ToastOptions } from './types.js';

export const ToastContext: Context<ContextValue<ToastProps, HTMLDivElement>> =
  createContext<ContextValue<ToastProps, HTMLDivElement>>(null);

interface OwnProps {
  localProps?: ToastProps;
  localRef?: ForwardedRef<HTMLDivElement>;
}

/** A toast's props, over the options that it was raised with, over its context. */
function useToastProps({ localProps = {}, localRef }: OwnProps, raised: ToastOptions = {}) {
  const { id, data, onClose, onExited, ...options } = localProps.toast ?? raised;
  const [merged, ref] = useSlotProps<ToastProps, ToastProps, HTMLDivElement>(
    mergeProps(options, repair(localProps)),
    localRef,
    ToastContext,
  );
  return [repair(merged), ref] as const;
}

/** All that a region needs, so an app that only calls `toast` ships no more. */
export function RaisedToast(own: OwnProps): ReactNode {
  const { queue, id, toast, attempt } = useContext(RaisedContext)!;
  const [props, ref] = useToastProps(own, toast);
  return (
    <Raised queue={queue} id={id} props={props}>
      <SafeCard queue={queue} id={id} props={props} attempt={attempt} elementRef={ref} />
    </Raised>
  );
}

function DeclaredToast(own: OwnProps) {
  const [props, ref] = useToastProps(own);
  return (
    <Declared props={props} trigger={useContext(TriggerContext)}>
      {(place, theme) => (
        <SafeCard {...place} props={mergeProps(theme, isolation, props)} elementRef={ref} />
      )}
    </Declared>
  );
}

/** A brief message. Declared anywhere, it shows in the `ToastRegion` while it is open. */
export const Toast: Part<ToastProps> = /* @__PURE__ */ forwardRef(function Toast(props, ref) {
  const Kind = useContext(RaisedContext) ? RaisedToast : DeclaredToast;
  return <Kind localProps={props} localRef={ref} />;
});
