'use client';

import type { Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { TextContext as AriaTextContext } from 'react-aria-components/Text';
import { definePart } from '../../slots/definePart.js';
import {
  usePart,
  type NoRenderProps,
  type Part,
  type PartProps,
  type SlotName,
} from '../../slots/part.js';
import { useSharedId } from '../../slots/useSharedId.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useOwnClass } from '../../theme/useLook.js';
import { textFamily } from './recipe.js';

export interface TextProps extends PartProps<NoRenderProps, 'span'> {
  /** The slot whose props it takes from its context. With `null` it takes none. */
  slot?: SlotName<'description' | 'errorMessage' | 'title' | 'count'>;

  /** @default 'span' */
  elementType?: string;
}

/** React Aria's own context, so that either library's parents reach either's `Text`. */
export const TextContext = AriaTextContext as Context<ContextValue<TextProps, HTMLElement>>;

/** Supporting text. A field gives it the slots `description` and `errorMessage`. */
export const Text: Part<TextProps, HTMLElement> = /* @__PURE__ */ definePart(
  function Text(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, TextContext);
    useSharedId(props, TextContext);
    return usePart(
      (props.elementType ?? 'span') as 'span',
      props,
      {},
      { ref, className: useOwnClass(textFamily, 'root', props.slot) },
    );
  },
);
