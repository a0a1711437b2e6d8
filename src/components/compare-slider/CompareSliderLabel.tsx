'use client';

import { createContext, useContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { Clip } from './Clip.js';
import type { CompareSliderItemProps } from './CompareSliderItem.js';
import { compareSliderClasses } from './recipe.js';
import { SideContext } from './side.js';

export type CompareSliderLabelProps = CompareSliderItemProps;

export const CompareSliderLabelContext: Context<
  ContextValue<CompareSliderLabelProps, HTMLDivElement>
> = createContext<ContextValue<CompareSliderLabelProps, HTMLDivElement>>(null);

/** A caption in a corner, clipped with its side. Inside an item it needs no slot. */
export const CompareSliderLabel: Part<CompareSliderLabelProps> = /* @__PURE__ */ definePart(
  function CompareSliderLabel(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, CompareSliderLabelContext);
    const snapshot = useSnapshot('CompareSliderLabel', 'CompareSlider');
    const inherited = useContext(SideContext);
    const { side = inherited } = props;
    const { orientation } = snapshot.state;

    const label = usePart(
      'div',
      props,
      { side, orientation },
      {
        ref,
        className: compareSliderClasses.label,
        'data-side': side,
        'data-orientation': orientation,
      },
    );
    return (
      <Clip side={side} snapshot={snapshot}>
        {label}
      </Clip>
    );
  },
);
