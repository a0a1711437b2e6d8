'use client';

import { createContext, memo, type Context, type ReactNode } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { ClearSlots } from '../../parts/ClearSlots.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps, type SlotName } from '../../slots/part.js';
import { wrapText } from '../../slots/text.js';
import { provide } from '../../slots/usePublish.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { Clip } from './Clip.js';
import { compareSliderClasses } from './recipe.js';
import { SideContext, type CompareSide, type CompareSideRenderProps } from './side.js';
import { useSteadyContent } from './useSteadyContent.js';

export interface CompareSliderItemProps extends PartProps<CompareSideRenderProps> {
  /** The slot whose props it takes from its context. With `null` it takes none. */
  slot?: SlotName<'before' | 'after'>;

  /**
   * Which layer this is. The slots `before` and `after` set it.
   * @default 'before'
   */
  side?: CompareSide;
}

export const CompareSliderItemContext: Context<
  ContextValue<CompareSliderItemProps, HTMLDivElement>
> = createContext<ContextValue<CompareSliderItemProps, HTMLDivElement>>(null);

interface LayerProps {
  side: CompareSide;
  children: ReactNode;
}

/** Memoised, so that a drag leaves the content alone. */
const Layer = /* @__PURE__ */ memo(function Layer({ side, children }: LayerProps) {
  return provide(SideContext, side)(<ClearSlots>{wrapText(children)}</ClearSlots>);
});

function SteadyLayer({ side, source, children }: LayerProps & { source: unknown }) {
  const content = useSteadyContent(
    children,
    source,
    useSnapshot('CompareSliderItem', 'CompareSlider'),
  );
  return <Layer side={side}>{content}</Layer>;
}

/** One of the two layers, clipped to its side of the divider. */
export const CompareSliderItem: Part<CompareSliderItemProps> = /* @__PURE__ */ definePart(
  function CompareSliderItem(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, CompareSliderItemContext);
    const snapshot = useSnapshot('CompareSliderItem', 'CompareSlider');
    const { side = 'before' } = props;
    const { orientation } = snapshot.state;

    const item = usePart(
      'div',
      props,
      { side, orientation },
      {
        ref,
        className: compareSliderClasses.item,
        'data-side': side,
        'data-orientation': orientation,
      },
      (children) => (
        <SteadyLayer side={side} source={props.children}>
          {children}
        </SteadyLayer>
      ),
    );
    return (
      <Clip side={side} snapshot={snapshot}>
        {item}
      </Clip>
    );
  },
);
