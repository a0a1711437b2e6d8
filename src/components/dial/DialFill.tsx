'use client';

import { createContext, type Context, type CSSProperties } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { renderPropsOf, useSnapshot, type SliderRenderProps } from '../../control/context.js';
import { fraction } from '../../control/placement.js';
import { useFillOffset } from '../../control/useFillOffset.js';
import { selectionOf } from '../../engine/layout.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { Band } from './Band.js';
import { useFace } from './face.js';
import { dialClasses } from './recipe.js';

export interface DialFillProps extends PartProps<SliderRenderProps> {
  /**
   * The value that a single thumb's fill grows from, in either direction.
   * @default the dial's `fillOffset`
   */
  offset?: number;
}

export const DialFillContext: Context<ContextValue<DialFillProps, HTMLDivElement>> =
  createContext<ContextValue<DialFillProps, HTMLDivElement>>(null);

/** Shows the selected part of the ring, in its own text colour. */
export const DialFill: Part<DialFillProps> = /* @__PURE__ */ definePart(
  function DialFill(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, DialFillContext);
    const { start, sweep } = useFace('DialFill');
    const snapshot = useSnapshot('DialFill');
    const { state } = snapshot;
    const offset = useFillOffset(snapshot, props.offset);

    const ends = selectionOf(state, offset).map(state.getValuePercent);
    const [from = 0, to = 0] = state.isInverted ? ends.reverse() : ends;
    const length = to < from ? to + 1 - from : to - from;

    return usePart(
      'div',
      props,
      renderPropsOf(state),
      {
        ref,
        className: dialClasses.fill,
        style: {
          '--detent-fill-start': fraction(from),
          '--detent-fill-end': fraction(to),
        } as CSSProperties,
        'data-empty': state.isEmpty || undefined,
        'data-disabled': state.isDisabled || undefined,
      },
      (children) => (
        <>
          <Band start={start + from * sweep} sweep={length * sweep} />
          {children}
        </>
      ),
    );
  },
);
