'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type NoRenderProps, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useParentSplit } from './context.js';
import { splitSliderClasses } from './recipe.js';

export type SplitSliderLegendProps = PartProps<NoRenderProps>;

export const SplitSliderLegendContext: Context<
  ContextValue<SplitSliderLegendProps, HTMLDivElement>
> = createContext<ContextValue<SplitSliderLegendProps, HTMLDivElement>>(null);

/** Where a segment's name goes when its panel is too narrow. It takes no room while all fit. */
export const SplitSliderLegend: Part<SplitSliderLegendProps> = /* @__PURE__ */ definePart(
  function SplitSliderLegend(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SplitSliderLegendContext);
    const { setLegend } = useParentSplit('SplitSliderLegend');
    return usePart(
      'div',
      props,
      {},
      {
        ref: joinRefs<HTMLDivElement>(ref, setLegend),
        className: splitSliderClasses.legend,
        // The dividers speak the labels and shares.
        'aria-hidden': true,
      },
    );
  },
);
