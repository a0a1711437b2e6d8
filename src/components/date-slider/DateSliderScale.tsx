'use client';

import type { DateValue } from '@internationalized/date';
import {
  createContext,
  forwardRef,
  useRef,
  useContext,
  useMemo,
  useState,
  type Context,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { textMeasurer } from '../../dom/text.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { useLength } from '../../dom/useLength.js';
import { memoize } from '../../model/calendar/memoize.js';
import { createRuler, type RulerTick, type TickWeight } from '../../model/calendar/ruler.js';
import type { DateUnit } from '../../model/calendar/units.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { useParentCalendar, TimelineViewContext } from './context.js';
import { dateSliderClasses } from './recipe.js';
import { LABEL_GAP, Ruler } from './Ruler.js';
import type { DateSliderTick } from './tick.js';
import { Unavailable } from './Unavailable.js';
import { ASSUMED_LENGTH } from './useScrollView.js';

export interface DateSliderScaleRenderProps {
  /** The ticks in view, in order. */
  ticks: DateSliderTick[];
  /** The lower row: where each larger unit starts. The first may be at a position below 0. */
  headings?: DateSliderTick[];
}

export interface DateSliderScaleProps extends PartProps<DateSliderScaleRenderProps> {
  /** The weight of the tick on a date, or `undefined` for the usual one. */
  getTickWeight?: (date: DateValue, unit: DateUnit) => TickWeight | undefined;
  /** The label of a tick: `undefined` for the usual one, `null` for none. It shows if it fits. */
  formatTick?: (date: DateValue, weight: TickWeight, unit: DateUnit) => string | null | undefined;
}

export const DateSliderScaleContext: Context<ContextValue<DateSliderScaleProps, HTMLDivElement>> =
  createContext<ContextValue<DateSliderScaleProps, HTMLDivElement>>(null);

/** Ticks on the boundaries of the calendar, with two rows of labels. It goes in the track. */
export const DateSliderScale: Part<DateSliderScaleProps> = /* @__PURE__ */ forwardRef(
  function DateSliderScale(localProps, localRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [props, outerRef] = useSlotProps(localProps, localRef, DateSliderScaleContext);
    const { getTickWeight, formatTick } = props;
    const calendar = useParentCalendar('DateSliderScale');
    const { window } = useContext(TimelineViewContext)!;
    const length = useLength(ref, 'horizontal') ?? ASSUMED_LENGTH;
    const [measure, setMeasure] = useState(() => textMeasurer());
    useLayoutEffect(() => setMeasure(() => memoize(textMeasurer(ref.current))), []);

    const { unit, format, toDate } = calendar;
    const { locale } = calendar.locale;
    const { ticks, headings } = useMemo(() => {
      const ruler = createRuler({
        timeline: format.timeline,
        locale,
        unit,
        window,
        length,
        measure: (label) => measure(label) + LABEL_GAP,
        name: (...boundary) => format.tick(...boundary),
        weigh: getTickWeight && ((time) => getTickWeight(toDate(time), unit)),
        rename: formatTick && ((time, weight) => formatTick(toDate(time), weight, unit)),
      });
      const place = ({ time, weight, label }: RulerTick) => ({
        weight,
        label,
        position: (time - window[0]) / (window[1] - window[0]),
        get date() {
          return toDate(time);
        },
      });
      return { ticks: ruler.ticks.map(place), headings: ruler.headings.map(place) };
    }, [locale, measure, format, unit, toDate, window, length, getTickWeight, formatTick]);

    return usePart(
      'div',
      props,
      { ticks, headings },
      {
        ref: joinRefs(ref, outerRef),
        className: dateSliderClasses.scale,
        // The thumbs speak their own dates.
        'aria-hidden': true,
        children: (
          <>
            <Unavailable calendar={calendar} window={window} length={length} />
            <Ruler ticks={ticks} headings={headings} />
          </>
        ),
      },
    );
  },
);
