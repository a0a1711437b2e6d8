'use client';

import { isValidElement, useContext, useMemo, type Context, type ReactNode } from 'react';
import { ButtonContext } from 'react-aria-components/Button';
import { GroupContext } from 'react-aria-components/Group';
import { InputContext } from 'react-aria-components/Input';
import { LabelContext } from 'react-aria-components/Label';
import { TextContext } from 'react-aria-components/Text';
import { cleared, withoutWiring } from '../slots/layers.js';
import { provide, withProviders, type Publish } from '../slots/usePublish.js';
import { ThemeContext } from '../theme/useLook.js';

type Narrow = (value: unknown) => unknown;

function useNarrowed<T>(context: Context<T>, narrow: Narrow): Publish {
  const value = useContext(context);
  return useMemo(() => provide(context, narrow(value) as T), [context, narrow, value]);
}

const withoutPartClasses: Narrow = (theme) => ({ ...(theme as object), parts: undefined });

/** Narrows the contexts of the parts that any content may hold. */
function useBoundary(narrow: Narrow, children: ReactNode) {
  return withProviders(
    [
      useNarrowed(ButtonContext, narrow),
      useNarrowed(GroupContext, narrow),
      useNarrowed(InputContext, narrow),
      useNarrowed(LabelContext, narrow),
      useNarrowed(TextContext, narrow),
      useNarrowed(ThemeContext, withoutPartClasses),
    ],
    children,
  );
}

/** Keeps slot props from above out of an overlay, a layer or a slide. */
export function ClearSlots({ children }: { children: ReactNode }): ReactNode {
  return useBoundary(cleared, children);
}

/** Keeps every parent's wiring from its children, and lets overrides through. */
export function ClearWiring({ children }: { children: ReactNode }): ReactNode {
  return useBoundary(withoutWiring, children);
}

/** Content from a prop, such as a label with a help button in it, which is no part of its parent's. */
export function asContent(node: ReactNode): ReactNode {
  return [node].flat().some(isValidElement) ? <ClearWiring>{node}</ClearWiring> : node;
}
