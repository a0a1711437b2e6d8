'use client';

import { forwardRef, type Context } from 'react';
import {
  Label as AriaLabel,
  LabelContext as AriaLabelContext,
  type LabelProps as AriaLabelProps,
} from 'react-aria-components/Label';
import type { ContextValue, SlotProps } from 'react-aria-components/slots';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useContextProps.js';
import { useStaticPart, type StaticRenderProps } from './useStaticPart.js';

export interface LabelProps
  extends Omit<AriaLabelProps, keyof StaticRenderProps | 'slot'>, StaticRenderProps, SlotProps {}

/** React Aria's own context, so that either library's parents reach either's `Label`. */
export const LabelContext = AriaLabelContext as Context<ContextValue<LabelProps, HTMLLabelElement>>;

/** The visible name of the control that it is in. */
export const Label: Part<LabelProps, HTMLLabelElement> = /* @__PURE__ */ forwardRef(
  function Label(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, LabelContext);
    const resolved = useStaticPart('detent-label', props);
    return (
      <LabelContext.Provider value={null}>
        <AriaLabel {...props} {...resolved} slot={props.slot ?? undefined} ref={ref} />
      </LabelContext.Provider>
    );
  },
);
