'use client';

import { createContext, forwardRef, useRef, type Context, type ReactNode } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { readFinite } from '../../model/read.js';
import { asText } from '../../slots/text.js';
import type { Controller } from './engine/Controller.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import {
  renderPropsOf,
  stateAttributes,
  useParentSlider,
  type SliderRenderProps,
} from '../control/context.js';
import { tickOf } from './engine/layout.js';
import { watchLabel } from './fitting.js';
import { stretch } from '../control/placement.js';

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
export const SliderMark: Part<SliderMarkProps> = /* @__PURE__ */ forwardRef(
  function SliderMark(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderMarkContext);
    const engine = useParentSlider('SliderMark');
    const { state, slider, options } = engine;
    const value = readFinite(props.value) ?? NaN;
    const { position, isFilled, tickProps } = tickOf(engine, { value });

    const isListed = !!asText(options.marks?.find((mark) => mark.value === value)?.label);

    useLayoutEffect(() => {
      const magnet = { value };
      slider.magnets.add(magnet);
      return () => void slider.magnets.delete(magnet);
    }, [slider, value]);

    const element = usePart(
      'div',
      props,
      { ...renderPropsOf(state), value, isFilled, text: options.format(value, 0, state.values) },
      {
        ...tickProps,
        ...stateAttributes(state),
        ref,
        className: 'detent-slider-mark',
        style: stretch(state.orientation, position),
        'data-filled': isFilled || undefined,
      },
      (label) =>
        label != null && <MarkLabel {...{ slider, value, position, isListed }}>{label}</MarkLabel>,
    );
    return Number.isNaN(value) ? null : element;
  },
);

interface MarkLabelProps {
  slider: Controller;
  value: number;
  position: number;
  /** Whether the slider has its text from `marks` already. */
  isListed: boolean;
  children: ReactNode;
}

function MarkLabel({ slider, value, position, isListed, children }: MarkLabelProps) {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => watchLabel(ref.current!), [position]);
  // A thumb on this mark says the label with its value.
  useLayoutEffect(() => {
    if (!isListed) slider.setMarkLabel(value, ref.current!.textContent || undefined);
  });
  useLayoutEffect(() => () => slider.setMarkLabel(value, undefined), [slider, value]);
  return (
    <span ref={ref} className="detent-slider-mark-label">
      {asText(children) ?? children}
    </span>
  );
}
