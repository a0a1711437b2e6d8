'use client';

import { createContext, forwardRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { usePart, type NoRenderProps, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';

export type IconProps = PartProps<NoRenderProps, 'span'>;

export const IconContext: Context<ContextValue<IconProps, HTMLSpanElement>> =
  createContext<ContextValue<IconProps, HTMLSpanElement>>(null);

/** A picture beside text, hidden from screen readers. A toast fills the slot `icon`. */
export const Icon: Part<IconProps, HTMLSpanElement> = /* @__PURE__ */ forwardRef(
  function Icon(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, IconContext);
    return usePart('span', props, {}, { ref, className: 'detent-icon', 'aria-hidden': true });
  },
);
