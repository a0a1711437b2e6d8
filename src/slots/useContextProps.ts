'use client';

import { useMemo, type Context, type ForwardedRef, type RefObject } from 'react';
import { useSlottedContext, type ContextValue, type SlotProps } from 'react-aria-components/slots';
import { mergeRefs } from 'react-aria/mergeRefs';
import { useObjectRef } from 'react-aria/useObjectRef';
import { mergeProps } from './mergeProps.js';

/** Merges a part's own props and ref over those that its context holds for its `slot`. */
export function useContextProps<T extends object, U, E>(
  props: T & SlotProps,
  ref: ForwardedRef<E> | undefined,
  context: Context<ContextValue<U, E>>,
): [T, RefObject<E | null>] {
  const { ref: contextRef, ...contextProps } = useSlottedContext(context, props.slot) ?? {};
  const mergedRef = useObjectRef(
    useMemo(
      () => (ref && contextRef ? mergeRefs(contextRef, ref) : (ref ?? contextRef)),
      [ref, contextRef],
    ),
  );
  return [mergeProps(contextProps, props) as T, mergedRef];
}
