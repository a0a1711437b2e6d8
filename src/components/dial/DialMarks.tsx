'use client';

import { createContext, useRef, type Context, type CSSProperties } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { renderPropsOf, stateAttributes, useSnapshot } from '../../control/context.js';
import { marksAlong } from '../../control/marks.js';
import { pin } from '../../control/placement.js';
import { useLength } from '../../dom/useLength.js';
import type { SliderTickData } from '../../engine/data.js';
import { addMagnet } from '../../engine/features/magnets.js';
import type { Control } from '../../engine/types.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { roundTo } from '../../model/math/numbers.js';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useClass } from '../../theme/useLook.js';
import type { SliderMarksProps } from '../slider/SliderMarks.js';
import { watchLabels } from './crowding.js';
import { directionOf, pointOf, useFace } from './face.js';
import { dialClasses } from './recipe.js';

export type DialMarksProps = SliderMarksProps;

export const DialMarksContext: Context<ContextValue<DialMarksProps, HTMLDivElement>> =
  createContext<ContextValue<DialMarksProps, HTMLDivElement>>(null);

/** The dial's `marks`, or as many of its stops as fit, with their labels outside the ring. */
export const DialMarks: Part<DialMarksProps> = /* @__PURE__ */ definePart(
  function DialMarks(localProps, localRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [props, outerRef] = useSlotProps(localProps, localRef, DialMarksContext);
    const face = useFace('DialMarks');
    const { sweep } = face;
    const snapshot = useSnapshot('DialMarks');
    const { state, kind, control } = snapshot;
    const length = ((useLength(ref, 'horizontal', !kind.codec.marks) ?? 0) * Math.PI * sweep) / 360;
    const all = marksAlong(snapshot, length);
    // On a full circle, a mark at the maximum would cover one at the minimum.
    const isTopTaken = sweep === 360 && all.some(({ value }) => value === state.minValue);
    const marks = isTopTaken ? all.filter(({ value }) => value !== state.maxValue) : all;

    const places = marks
      .map(({ position, label }) => label != null && pointOf(face, position))
      .join();
    useLayoutEffect(() => watchLabels(ref.current), [places]);

    return usePart(
      'div',
      props,
      { ...renderPropsOf(state), marks },
      {
        ...stateAttributes(state),
        ref: joinRefs(ref, outerRef),
        className: dialClasses.marks,
        children: marks.map((mark, index) => <Mark key={index} {...{ mark, control }} />),
      },
    );
  },
);

function Mark({ mark, control }: { mark: SliderTickData; control: Control }) {
  const { value, label, position, isFilled, tickProps } = mark;
  const face = useFace('DialMarks');
  const markClass = useClass(dialClasses.mark);
  const labelClass = useClass(dialClasses.markLabel);
  useLayoutEffect(() => addMagnet(control, value), [control, value]);

  const [x, y] = directionOf(face, position);
  const outwards = { '--detent--x': roundTo(x, 3), '--detent--y': roundTo(-y, 3) };
  return (
    <div {...pin(...pointOf(face, position))}>
      <div {...tickProps} className={markClass} data-filled={isFilled || undefined}>
        {label != null && (
          <span className={labelClass} style={outwards as CSSProperties}>
            {label}
          </span>
        )}
      </div>
    </div>
  );
}
