'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { definePart } from '../../slots/definePart.js';
import {
  usePart,
  type NoRenderProps,
  type Part,
  type PartProps,
  type SlotName,
} from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useOwnClass } from '../../theme/useLook.js';
import { textFamily } from './recipe.js';

export interface IconProps extends PartProps<NoRenderProps, 'span'> {
  /** The slot whose props it takes from its context. With `null` it takes none. */
  slot?: SlotName<'icon'>;
}

export const IconContext: Context<ContextValue<IconProps, HTMLSpanElement>> =
  createContext<ContextValue<IconProps, HTMLSpanElement>>(null);

/** A picture beside text, hidden from screen readers. A toast fills the slot `icon`. */
export const Icon: Part<IconProps, HTMLSpanElement> = /* @__PURE__ */ definePart(
  function Icon(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, IconContext);
    return usePart(
      'span',
      props,
      {},
      { ref, className: useOwnClass(textFamily, 'icon', props.slot), 'aria-hidden': true },
    );
  },
);
