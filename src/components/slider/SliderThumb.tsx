'use client';

import { useFrame, useSnapshot } from '../../control/context.js';
import { anchor, fraction } from '../../control/placement.js';
import { sliderClasses } from '../../control/recipe.js';
import { Thumb } from '../../control/Thumb.js';
import { SliderThumbContext, type SliderThumbProps } from '../../control/thumbContext.js';
import { drawnPositionOf } from '../../engine/thumbs.js';
import { definePart } from '../../slots/definePart.js';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { SliderTooltip } from './SliderTooltip.js';

/** The handle for one value. It holds the native input that keys and screen readers use. */
export const SliderThumb: Part<SliderThumbProps> = /* @__PURE__ */ definePart(
  function SliderThumb(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderThumbContext);
    const snapshot = useSnapshot('SliderThumb');
    const { orientation, tooltip = 'never' } = useFrame('SliderThumb');
    const { index = 0 } = props;
    // The value may have fewer numbers than there are thumbs for a moment, as data loads.
    if (!(index in snapshot.state.values)) return null;
    const position = drawnPositionOf(snapshot, index);
    const carrier = anchor(orientation, position, position, {
      '--detent-thumb-position': fraction(position),
    });
    return (
      <div {...carrier}>
        <Thumb
          className={sliderClasses.thumb}
          props={props}
          snapshot={snapshot}
          index={index}
          elementRef={ref}
        >
          {(props.tooltip ?? tooltip) === 'never' ? undefined : <SliderTooltip />}
        </Thumb>
      </div>
    );
  },
);
