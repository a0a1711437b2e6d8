'use client';

import { forwardRef, type Context } from 'react';
import {
  Text as AriaText,
  TextContext as AriaTextContext,
  type TextProps as AriaTextProps,
} from 'react-aria-components/Text';
import type { ContextValue, SlotProps } from 'react-aria-components/slots';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useContextProps.js';
import { useStaticPart, type StaticRenderProps } from './useStaticPart.js';

export interface TextProps
  extends Omit<AriaTextProps, keyof StaticRenderProps | 'slot'>, StaticRenderProps, SlotProps {}

/** React Aria's own context, so that either library's parents reach either's `Text`. */
export const TextContext = AriaTextContext as Context<ContextValue<TextProps, HTMLElement>>;

/** Supporting text. A field gives it the slots `description` and `errorMessage`. */
export const Text: Part<TextProps, HTMLElement> = /* @__PURE__ */ forwardRef(
  function Text(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, TextContext);
    const resolved = useStaticPart('detent-text', props);
    return (
      <TextContext.Provider value={null}>
        <AriaText {...props} {...resolved} slot={props.slot ?? undefined} ref={ref} />
      </TextContext.Provider>
    );
  },
);
