'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { outputPropsOf } from '../../engine/group.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useParentSplit } from './context.js';
import { splitSliderClasses } from './recipe.js';

export interface SplitSliderCaptionRenderProps {
  /** The share of each side, from 0 to 1. */
  shares: number[];
}

export type SplitSliderCaptionProps = PartProps<SplitSliderCaptionRenderProps, 'output'>;

export const SplitSliderCaptionContext: Context<
  ContextValue<SplitSliderCaptionProps, HTMLOutputElement>
> = createContext<ContextValue<SplitSliderCaptionProps, HTMLOutputElement>>(null);

/** A line that follows the value. Without children, it shows the slider's `formatCaption`. */
export const SplitSliderCaption: Part<SplitSliderCaptionProps, HTMLOutputElement> =
  /* @__PURE__ */ definePart(function SplitSliderCaption(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SplitSliderCaptionContext);
    const { shares, caption } = useParentSplit('SplitSliderCaption');
    const snapshot = useSnapshot('SplitSliderCaption');
    const { state } = snapshot;

    const element = usePart(
      'output',
      props,
      { shares },
      {
        ...outputPropsOf(snapshot),
        ref,
        className: splitSliderClasses.caption,
        'aria-live': state.isDragging ? 'off' : 'polite',
        children: caption,
      },
    );
    return (props.children ?? caption) == null ? null : element;
  });
