'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useFrame, useSnapshot } from '../../control/context.js';
import { fraction, pin } from '../../control/placement.js';
import { Thumb } from '../../control/Thumb.js';
import type { SliderThumbProps } from '../../control/thumbContext.js';
import { drawnPositionOf } from '../../engine/thumbs.js';
import { definePart } from '../../slots/definePart.js';
import { roundTo } from '../../model/math/numbers.js';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { SliderTooltip } from '../slider/SliderTooltip.js';
import { angleOf, pointOf, useFace } from './face.js';
import { dialClasses } from './recipe.js';

export type DialThumbProps = SliderThumbProps;

export const DialThumbContext: Context<ContextValue<DialThumbProps, HTMLDivElement>> =
  createContext<ContextValue<DialThumbProps, HTMLDivElement>>(null);

/** The handle for one value. It holds the native input that keys and screen readers use. */
export const DialThumb: Part<DialThumbProps> = /* @__PURE__ */ definePart(
  function DialThumb(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, DialThumbContext);
    const face = useFace('DialThumb');
    const snapshot = useSnapshot('DialThumb');
    const { tooltip = 'never' } = useFrame('DialThumb');
    const { index = 0 } = props;
    // The value may have fewer numbers than there are thumbs for a moment, as data loads.
    if (!(index in snapshot.state.values)) return null;
    const position = drawnPositionOf(snapshot, index);
    const carrier = pin(...pointOf(face, position), {
      '--detent-thumb-position': fraction(position),
      '--detent--angle': `${roundTo(angleOf(face, position), 2)}deg`,
    });
    return (
      <div {...carrier}>
        <Thumb className={dialClasses.thumb} {...{ props, snapshot, index }} elementRef={ref}>
          {(props.tooltip ?? tooltip) === 'never' ? undefined : <SliderTooltip />}
        </Thumb>
      </div>
    );
  },
);
