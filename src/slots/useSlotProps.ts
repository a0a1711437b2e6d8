'use client';

import type { Context, ForwardedRef, RefObject } from 'react';
import { useSlottedContext, type ContextValue, type SlotProps } from 'react-aria-components/slots';
import { useObjectRef } from 'react-aria/useObjectRef';
import { withoutNulls } from '../model/props/read.js';
import { joinRefs } from './joinRefs.js';
import { asListeners } from './listeners.js';
import { mergeProps } from './mergeProps.js';

/** A plain provider does not mark its handlers, as `MergeProvider` does. These two must be. */
function listening(props: object) {
  return 'onChange' in props || 'onChangeEnd' in props ? asListeners(props) : props;
}

function useMergedProps<T extends object, U, E>(
  props: T & SlotProps,
  ref: ForwardedRef<E> | undefined,
  context: Context<ContextValue<U, E>>,
): [T, ForwardedRef<E>] {
  const slotted = useSlottedContext(context, props.slot);
  const mergedRef = joinRefs(slotted?.ref, ref) as ForwardedRef<E>;
  if (!slotted || !Reflect.ownKeys(slotted).length) return [props, mergedRef];
  const { ref: _, ...contextProps } = slotted;
  return [mergeProps(listening(contextProps), props) as T, mergedRef];
}

/** How a part of ours reads its context: as `useContextProps`, with `null` taken as unset. */
export function useSlotProps<T extends object, U, E>(
  props: T & SlotProps,
  ref: ForwardedRef<E> | undefined,
  context: Context<ContextValue<U, E>>,
): [T, ForwardedRef<E>] {
  const local = withoutNulls(props);
  const [merged, mergedRef] = useMergedProps<T, U, E>(local, ref, context);
  return [merged === local ? local : withoutNulls(merged), mergedRef];
}

/** Merges a part's own props and ref over those that its context holds for its `slot`. */
export function useContextProps<T extends object, U, E>(
  props: T & SlotProps,
  ref: ForwardedRef<E> | undefined,
  context: Context<ContextValue<U, E>>,
): [T, RefObject<E | null>] {
  const [merged, mergedRef] = useMergedProps<T, U, E>(props, ref, context);
  return [merged, useObjectRef(mergedRef)];
}
