'use client';

import type { DateValue } from '@internationalized/date';
import { createContext, useRef, type Context, type ReactNode, type RefAttributes } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { defineControl } from '../../control/defineControl.js';
import { activeThumb } from '../../engine/features/focus.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { readPositive } from '../../model/props/read.js';
import { warn } from '../../model/props/warn.js';
import { joinRefs } from '../../slots/joinRefs.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import { DateSliderAnatomy } from './anatomy.js';
import { readProps } from './readProps.js';
import { dateSliderFamily } from './recipe.js';
import type { DateRange, DateSliderValue, TypedByBounds } from './types.js';
import { useCalendar } from './useCalendar.js';
import { useDateSlider, useDateSliderRoot, type DateRootProps } from './useDateSliderRoot.js';
import { bringIntoView, isInView } from './useFollowing.js';
import { exactWindowOf, useScrollView } from './useScrollView.js';
import { Viewport } from './Viewport.js';
import type { VisibleRangeProps } from './visibleRange.js';

/** The type of the dates in a value. */
type DateOf<T> = T extends DateRange<infer D> ? D : Extract<T, DateValue>;

export interface DateSliderProps<T extends DateSliderValue | null = DateSliderValue>
  extends DateRootProps<T>, VisibleRangeProps<DateOf<T>>, ClassNamesProps<typeof dateSliderFamily> {
  /** Whether the track shows only as many dates as fit at `unitWidth`, and scrolls to the rest. */
  isScrollable?: boolean;
  /**
   * The pixels that one unit takes on a track that scrolls.
   * @default 14 for days
   */
  unitWidth?: number;
  /**
   * Whether a track that scrolls can be zoomed: by Ctrl or ⌘ with the wheel, a pinch, the keys + and
   * −, and the slots `zoomIn` and `zoomOut`.
   */
  allowsZoom?: boolean;
}

export const DateSliderContext: Context<ContextValue<Partial<DateSliderProps>, HTMLDivElement>> =
  createContext<ContextValue<Partial<DateSliderProps>, HTMLDivElement>>(null);

/** Callbacks get `null` only if it is passed in. `ComponentProps` reads the last signature. */
interface DateSliderComponent {
  <D extends DateValue>(
    props: DateSliderProps<D> & TypedByBounds<D> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  <T extends DateSliderValue = DateValue>(
    props: DateSliderProps<T> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  <D extends DateValue>(
    props: DateSliderProps<D | null> & TypedByBounds<D, null> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  (props: DateSliderProps<DateValue | null> & RefAttributes<HTMLDivElement>): ReactNode;
  <T extends DateSliderValue = DateValue>(
    props: DateSliderProps<T | null> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  <T extends DateSliderValue = DateValue>(
    props: DateSliderProps<T> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
}

/** Chooses a date, a range, or a range with a playhead, by the shape of its value. */
export const DateSlider = /* @__PURE__ */ defineControl<DateSliderProps<DateSliderValue | null>>(
  DateSliderContext,
  function DateSlider({ props: merged, rootRef: outerRef, locale }) {
    const ref = useRef<HTMLDivElement>(null);
    const props = readProps('DateSlider', merged);
    const { label, description, errorMessage, isScrollable } = props;
    const unitWidth = readPositive('DateSlider', 'unitWidth', props.unitWidth);
    if (props.allowsZoom && !isScrollable) warn('DateSlider', 'allowsZoom needs isScrollable.');
    const allowsZoom = !!props.allowsZoom && !props.isDisabled;

    const calendar = useCalendar(props, locale);
    const { thumbs, timeline, unit } = calendar;
    const given = props.value ?? props.defaultValue;
    const playhead = given?.point ?? given?.start;
    const start = playhead ? timeline.toTime(playhead) : calendar.origin;
    const view = useScrollView(ref, { ...props, allowsZoom, unitWidth }, calendar, start);
    const parts = useDateSlider(props, calendar, view);

    // A value that the parent sets, or a new unit, could leave the thumb out of sight.
    const { state, ui } = parts.snapshot;
    const thumb =
      thumbs.length === 3 && ui.focused === undefined
        ? 1
        : activeThumb(ui.active, state.values.length);
    const time = state.values[thumb]!;
    const { asked } = view;
    const lastRef = useRef({ start: NaN, unit, asked, wasInView: !asked });
    useLayoutEffect(() => {
      const last = lastRef.current;
      // Without bounds the window is made up, and must not displace the dates that were asked for.
      const wasInView = props.minValue && props.maxValue ? isInView(view, time) : !asked;
      lastRef.current = { start, unit, asked, wasInView };
      const hasChanged = start !== last.start || unit !== last.unit;
      if (hasChanged && last.wasInView && asked === last.asked && !state.isDragging) {
        bringIntoView(view, [time, time]);
      }
    });

    return useDateSliderRoot(parts, props, {
      ref: joinRefs(ref, outerRef),
      family: dateSliderFamily,
      attributes: { 'data-scrollable': isScrollable || undefined },
      publish: [],
      Viewport: isScrollable ? Viewport : undefined,
      children: <DateSliderAnatomy {...{ label, description, errorMessage, thumbs }} />,
    });
  },
  exactWindowOf,
) as DateSliderComponent;
