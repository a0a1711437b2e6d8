import type { Context } from 'react';
import { useContextProps, type ContextValue, type SlotProps } from 'react-aria-components/slots';

/**
 * Tells a React Aria parent of a part's own `id`, so that its ARIA attributes follow. Merging props
 * does that, but only within one copy of `react-aria`, and the parent may have another than ours.
 */
export function useSharedId<U, E extends Element>(
  { id, slot }: SlotProps & { id?: string },
  context: Context<ContextValue<U, E>>,
): void {
  useContextProps({ id, slot }, null, context as Context<ContextValue<SlotProps, E>>);
}
