'use client';

import { ChevronsLeftRight } from 'lucide-react';
import { createContext, useContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { Thumb } from '../../control/Thumb.js';
import type { SliderThumbProps } from '../../control/thumbContext.js';
import { pressProps } from '../../engine/features/pointer.js';
import { clamp } from '../../model/math/numbers.js';
import { definePart } from '../../slots/definePart.js';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useClass } from '../../theme/useLook.js';
import { compareSliderClasses } from './recipe.js';
import { dividerOf, GripContext, shift } from './side.js';

export type CompareSliderHandleProps = Omit<SliderThumbProps, 'index'>;

export const CompareSliderHandleContext: Context<
  ContextValue<CompareSliderHandleProps, HTMLDivElement>
> = createContext<ContextValue<CompareSliderHandleProps, HTMLDivElement>>(null);

const ICON = <ChevronsLeftRight aria-hidden />;

/** The divider, and the knob on it that holds the input. Its children replace the icon. */
export const CompareSliderHandle: Part<CompareSliderHandleProps> = /* @__PURE__ */ definePart(
  function CompareSliderHandle(localProps, localRef) {
    const dividerClass = useClass(compareSliderClasses.divider);
    const [props, ref] = useSlotProps(localProps, localRef, CompareSliderHandleContext);
    const snapshot = useSnapshot('CompareSliderHandle', 'CompareSlider');
    const grip = useContext(GripContext);
    const { orientation } = snapshot.state;
    const at = dividerOf(snapshot);

    // The line goes to the very edge, and the knob stops short, to stay within reach.
    const { inset = 0 } = grip ?? {};
    const inside = `clamp(var(--detent--inset), ${at}%, 100% - var(--detent--inset))`;

    return (
      <>
        <div className="detent-compare-slider-anchor" style={shift(orientation, grip, at)}>
          <div
            className={dividerClass}
            data-orientation={orientation}
            {...pressProps(snapshot.control, { thumb: 0 })}
          />
        </div>
        <div
          className="detent-compare-slider-anchor"
          style={shift(orientation, grip, clamp(at, inset, 100 - inset), inside)}
        >
          <Thumb
            className={compareSliderClasses.handle}
            props={props}
            snapshot={snapshot}
            index={0}
            elementRef={ref}
          >
            {ICON}
          </Thumb>
        </div>
      </>
    );
  },
);
