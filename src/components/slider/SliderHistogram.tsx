'use client';

import type { DateValue } from '@internationalized/date';
import { createContext, memo, useRef, useState, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import {
  renderPropsOf,
  stateAttributes,
  useSnapshot,
  type SliderRenderProps,
} from '../../control/context.js';
import { stretch } from '../../control/placement.js';
import { sliderClasses } from '../../control/recipe.js';
import type { Orientation } from '../../dom/element.js';
import { selectionOf } from '../../engine/layout.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import type { Interval } from '../../model/math/numbers.js';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useClass } from '../../theme/useLook.js';
import { useBars, type Bar } from './useBars.js';

/** How many things lie from `start` to `end`, which are dates in a date slider. */
export interface HistogramBin {
  /** In the first bin, `null` is open. */
  start: number | DateValue | null;
  /** In the last bin, `null` is open. */
  end: number | DateValue | null;
  count: number;
}

export interface SliderHistogramProps extends PartProps<SliderRenderProps> {
  /** Counts that you have made. */
  bins?: readonly HistogramBin[];
  /** Values to count, in place of `bins`. */
  values?: Iterable<number | DateValue>;
  /**
   * How many bins `values` are counted in, up to 200.
   * @default as many as put about 40 in view, each a whole number of steps
   */
  binCount?: number;
}

export const SliderHistogramContext: Context<ContextValue<SliderHistogramProps, HTMLDivElement>> =
  createContext<ContextValue<SliderHistogramProps, HTMLDivElement>>(null);

const isWithin = ({ middle }: Bar, [from, to]: Interval) => middle >= from && middle <= to;
const NOTHING: Interval = [Infinity, -Infinity];

interface BarsProps {
  bars: readonly Bar[];
  orientation: Orientation;
  /** As it was at first, for a page that has no script yet. */
  selection: Interval;
}

const Bars = /* @__PURE__ */ memo(function Bars({ bars, orientation, selection }: BarsProps) {
  const className = useClass(sliderClasses.histogramBar);
  const size = orientation === 'vertical' ? 'width' : 'height';
  return bars.map((bar, index) => (
    <div
      key={index}
      className={className}
      style={{
        ...stretch(orientation, bar.start, bar.end),
        [size]: `${(bar.height * 100).toFixed(2)}%`,
      }}
      data-count={bar.count}
      data-at-stop={bar.isAtStop || undefined}
      data-selected={isWithin(bar, selection) || undefined}
    />
  ));
});

/** Bars above a track that show where the data lies, lit where it is selected. */
export const SliderHistogram: Part<SliderHistogramProps> = /* @__PURE__ */ definePart(
  function SliderHistogram(localProps, localRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [props, outerRef] = useSlotProps(localProps, localRef, SliderHistogramContext);
    const snapshot = useSnapshot('SliderHistogram');
    const { kind, state, ui } = snapshot;
    const bars = useBars(snapshot, props);
    const selection = state.isEmpty
      ? NOTHING
      : selectionOf(state, ui.fillOffset ?? kind.fillOffset);
    const [firstSelection] = useState(selection);

    // A drag lights or dims a bar or two, which is no reason to render them all.
    useLayoutEffect(() => {
      ref.current?.querySelectorAll(`.${sliderClasses.histogramBar}`).forEach((element, index) => {
        const bar = bars[index];
        const isSelected = !!bar && isWithin(bar, selection);
        if (isSelected === element.hasAttribute('data-selected')) return;
        if (isSelected) element.setAttribute('data-selected', 'true');
        else element.removeAttribute('data-selected');
      });
    });

    return usePart('div', props, renderPropsOf(state), {
      ...stateAttributes(state),
      ref: joinRefs(ref, outerRef),
      className: sliderClasses.histogram,
      // It is a picture. Say in a description how many are selected.
      'aria-hidden': true,
      children: <Bars bars={bars} orientation={state.orientation} selection={firstSelection} />,
    });
  },
);
