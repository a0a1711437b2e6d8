import { forwardRef, type ForwardRefRenderFunction, type PropsWithoutRef } from 'react';

const parts = new WeakSet<object>();

/** A `forwardRef` for a part of a control, which shows nothing but its props and its contexts. */
export const definePart: typeof forwardRef = <T, P>(
  render: ForwardRefRenderFunction<T, PropsWithoutRef<P>>,
) => {
  const part = forwardRef<T, P>(render);
  parts.add(part);
  return part;
};

export const isPart = (type: unknown): boolean => parts.has(type as object);
