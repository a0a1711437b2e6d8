'use client';

import { type Context, type ForwardedRef, type RefObject } from 'react';
import { useSlottedContext, type ContextValue, type SlotProps } from 'react-aria-components/slots';
import { useObjectRef } from 'react-aria/useObjectRef';
import { mergeProps } from './mergeProps.js';
import { joinRefs } from './joinRefs.js';

/** `useContextProps` for a part that only passes its ref on, and so needs no ref object. */
export function useSlotProps<T extends object, U, E>(
  props: T & SlotProps,
  ref: ForwardedRef<E> | undefined,
  context: Context<ContextValue<U, E>>,
): [T, ForwardedRef<E>] {
  const slotted = useSlottedContext(context, props.slot);
  const mergedRef = joinRefs(slotted?.ref, ref) as ForwardedRef<E>;
  if (!slotted) return [props, mergedRef];
  const { ref: _, ...contextProps } = slotted;
  return [mergeProps(contextProps, props) as T, mergedRef];
}

/** Merges a part's own props and ref over those that its context holds for its `slot`. */
export function useContextProps<T extends object, U, E>(
  props: T & SlotProps,
  ref: ForwardedRef<E> | undefined,
  context: Context<ContextValue<U, E>>,
): [T, RefObject<E | null>] {
  const [merged, mergedRef] = useSlotProps<T, U, E>(props, ref, context);
  return [merged, useObjectRef(mergedRef)];
}
