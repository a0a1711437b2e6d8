'use client';

import type { Context, LabelHTMLAttributes } from 'react';
import { LabelContext as AriaLabelContext } from 'react-aria-components/Label';
import type { ContextValue } from 'react-aria-components/slots';
import { definePart } from '../../slots/definePart.js';
import { usePart, type NoRenderProps, type Part, type PartProps } from '../../slots/part.js';
import { useSharedId } from '../../slots/useSharedId.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useOwnClass } from '../../theme/useLook.js';
import { textFamily } from './recipe.js';

export interface LabelProps extends PartProps<NoRenderProps, 'label'> {
  /** The id of the element that it names. */
  htmlFor?: string;
  /** @default 'label' */
  elementType?: string;
}

/** React Aria's own context, so that either library's parents reach either's `Label`. */
export const LabelContext = AriaLabelContext as Context<ContextValue<LabelProps, HTMLLabelElement>>;

/** The visible name of the control that it is in. */
export const Label: Part<LabelProps, HTMLLabelElement> = /* @__PURE__ */ definePart(
  function Label(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, LabelContext);
    useSharedId(props, LabelContext);
    const link: LabelHTMLAttributes<HTMLLabelElement> = { htmlFor: props.htmlFor };
    return usePart(
      (props.elementType ?? 'label') as 'label',
      props,
      {},
      { ...link, ref, className: useOwnClass(textFamily, 'label', props.slot) },
    );
  },
);
