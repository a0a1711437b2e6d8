'use client';

import { createContext, useRef, type Context, type ReactNode } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import {
  renderPropsOf,
  stateAttributes,
  useSnapshot,
  type SliderRenderProps,
} from '../../control/context.js';
import { stretch } from '../../control/placement.js';
import { sliderClasses } from '../../control/recipe.js';
import { addMagnet } from '../../engine/features/magnets.js';
import { listedLabelAt, setDrawnLabel } from '../../engine/features/markLabels.js';
import { tickOf } from '../../engine/layout.js';
import type { Control } from '../../engine/types.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { readFinite } from '../../model/props/read.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { asText } from '../../slots/text.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useClass } from '../../theme/useLook.js';
import { watchLabel } from './fitting.js';

export interface SliderMarkRenderProps extends SliderRenderProps {
  value: number;
  /** The formatted value. */
  text: string;
  /**
   * Whether the mark lies within the fill.
   * @selector [data-filled]
   */
  isFilled: boolean;
}

export interface SliderMarkProps extends PartProps<SliderMarkRenderProps> {
  /** Where the mark is, and what pressing it chooses. */
  value: number;
}

export const SliderMarkContext: Context<ContextValue<Partial<SliderMarkProps>, HTMLDivElement>> =
  createContext<ContextValue<Partial<SliderMarkProps>, HTMLDivElement>>(null);

/** A dot on the track. Its children are its label. */
export const SliderMark: Part<SliderMarkProps> = /* @__PURE__ */ definePart(
  function SliderMark(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderMarkContext);
    const snapshot = useSnapshot('SliderMark');
    const { state, control } = snapshot;
    const { codec } = snapshot.kind;
    const value = readFinite(props.value) ?? NaN;
    const { position, isFilled, tickProps } = tickOf(snapshot, { value });

    const isListed = !!listedLabelAt(snapshot, value);

    useLayoutEffect(() => addMagnet(control, value), [control, value]);

    const element = usePart(
      'div',
      props,
      { ...renderPropsOf(state), value, isFilled, text: codec.format(value, 0, state.values) },
      {
        ...tickProps,
        ...stateAttributes(state),
        ref,
        className: sliderClasses.mark,
        style: stretch(state.orientation, position),
        'data-filled': isFilled || undefined,
      },
      (label) =>
        label != null && <MarkLabel {...{ control, value, position, isListed }}>{label}</MarkLabel>,
    );
    return Number.isNaN(value) ? null : element;
  },
);

interface MarkLabelProps {
  control: Control;
  value: number;
  position: number;
  /** Whether the slider has its text from `marks` already. */
  isListed: boolean;
  children: ReactNode;
}

function MarkLabel({ control, value, position, isListed, children }: MarkLabelProps) {
  const markLabelClass = useClass(sliderClasses.markLabel);
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => watchLabel(ref.current!), [position]);
  // A thumb on this mark says the label with its value.
  useLayoutEffect(() => {
    if (!isListed) setDrawnLabel(control, value, ref.current!.textContent || undefined);
  });
  useLayoutEffect(() => () => setDrawnLabel(control, value, undefined), [control, value]);
  return (
    <span ref={ref} className={markLabelClass}>
      {asText(children) ?? children}
    </span>
  );
}
