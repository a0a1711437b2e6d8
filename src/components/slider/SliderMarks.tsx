'use client';

import { createContext, useRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import {
  renderPropsOf,
  stateAttributes,
  useSnapshot,
  type SliderRenderProps,
} from '../../control/context.js';
import { marksAlong } from '../../control/marks.js';
import { sliderClasses } from '../../control/recipe.js';
import { useLength } from '../../dom/useLength.js';
import type { SliderTickData } from '../../engine/data.js';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { SliderMark } from './SliderMark.js';

export interface SliderMarksRenderProps extends SliderRenderProps {
  /** The slider's `marks`, or as many of its stops as fit. */
  marks: SliderTickData[];
}

export type SliderMarksProps = PartProps<SliderMarksRenderProps>;

export const SliderMarksContext: Context<ContextValue<SliderMarksProps, HTMLDivElement>> =
  createContext<ContextValue<SliderMarksProps, HTMLDivElement>>(null);

/** The marks of a track. Without children, it draws the slider's `marks`, or its stops. */
export const SliderMarks: Part<SliderMarksProps> = /* @__PURE__ */ definePart(
  function SliderMarks(localProps, localRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [props, outerRef] = useSlotProps(localProps, localRef, SliderMarksContext);
    const snapshot = useSnapshot('SliderMarks');
    const { state, kind } = snapshot;
    const length = useLength(ref, state.orientation, !kind.codec.marks);
    const marks = marksAlong(snapshot, length);

    return usePart(
      'div',
      props,
      { ...renderPropsOf(state), marks },
      {
        ...stateAttributes(state),
        ref: joinRefs(ref, outerRef),
        className: sliderClasses.marks,
        children: marks.map(({ value, label }, index) => (
          <SliderMark key={index} value={value}>
            {label}
          </SliderMark>
        )),
      },
    );
  },
);
