'use client';

import { ChevronsLeftRight } from 'lucide-react';
import { createContext, forwardRef, useContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useContextProps.js';
import { useParentSlider } from '../slider/context.js';
import type { SliderThumbProps } from '../slider/SliderThumb.js';
import { Thumb } from '../slider/Thumb.js';
import { dividerOf, SignContext } from './side.js';

export type CompareSliderHandleProps = Omit<SliderThumbProps, 'index'>;

export const CompareSliderHandleContext: Context<
  ContextValue<CompareSliderHandleProps, HTMLDivElement>
> = createContext<ContextValue<CompareSliderHandleProps, HTMLDivElement>>(null);

const ICON = <ChevronsLeftRight aria-hidden />;

/** The divider, and the knob on it that holds the input. Its children replace the icon. */
export const CompareSliderHandle: Part<CompareSliderHandleProps> = /* @__PURE__ */ forwardRef(
  function CompareSliderHandle(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, CompareSliderHandleContext);
    const engine = useParentSlider('CompareSliderHandle', 'CompareSlider');
    const sign = useContext(SignContext) || 'var(--detent--dir, 1)';
    const thumb = engine.thumbs[0]!;
    const { orientation } = engine.state;
    const at = `${dividerOf(engine)}%`;
    // The line goes to the very edge, and the knob stops short, to stay within reach.
    const inside = `clamp(var(--detent--inset), ${at}, 100% - var(--detent--inset))`;
    // A box as large as the frame, moved by a share of itself, takes no layout.
    const carrying = (by: string) => ({
      className: 'detent-compare-slider-anchor',
      style: {
        translate: orientation === 'vertical' ? `0 ${by}` : `calc(${by} * ${sign})`,
      },
    });

    return (
      <>
        <div {...carrying(at)}>
          <div
            className="detent-compare-slider-divider"
            data-orientation={orientation}
            {...thumb.thumbProps}
          />
        </div>
        <div {...carrying(inside)}>
          <Thumb
            className="detent-compare-slider-handle"
            props={props}
            engine={engine}
            thumb={thumb}
            elementRef={ref}
          >
            {ICON}
          </Thumb>
        </div>
      </>
    );
  },
);
