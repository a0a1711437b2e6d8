import { useImperativeHandle, type ReactElement, type ReactNode } from 'react';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import { readDate } from '../../model/calendar/read.js';
import { invariant } from '../../model/invariant.js';
import { readFinite } from '../../model/read.js';
import type { Values } from '../../model/rules.js';
import type { PartProps } from '../../slots/part.js';
import type { ThemeProps } from '../../theme/props.js';
import { ButtonContext } from '../button/Button.js';
import type { FieldProps } from '../shared/HelpText.js';
import type { TooltipMode } from '../control/context.js';
import type { Engine } from '../slider/engine/Engine.js';
import {
  expectedParts,
  useSliderRoot,
  type RootOptions,
  type SliderRootRenderProps,
} from '../control/useRoot.js';
import type { DateUnit } from '../../model/calendar/units.js';
import { CalendarContext, ViewContext, type View } from './context.js';
import type { ReadProps } from './readProps.js';
import type { DateSliderOptions, DateSliderValue, DateThumb } from './types.js';
import type { Calendar } from './useCalendar.js';
import { useDateEngine } from './useDateEngine.js';
import { bringIntoView, useFollowing } from './useFollowing.js';
import { usePlayback, type Playback } from './usePlayback.js';
import { usePlayerSlots } from './usePlayerSlots.js';

export interface DateSliderRenderProps extends SliderRootRenderProps {
  /** @selector [data-unit] */
  unit: DateUnit;
  /** @selector [data-playing] */
  isPlaying: boolean;
}

export interface DateRootProps<T extends DateSliderValue>
  extends DateSliderOptions<T>, FieldProps, ThemeProps, PartProps<DateSliderRenderProps> {
  /**
   * When thumbs show their date in a bubble. `auto` is on drag, hover and keyboard focus.
   * @default 'never'
   */
  tooltip?: TooltipMode;
}

export interface DateSliderParts {
  engine: Engine;
  calendar: Calendar;
  view: View;
  playback: Playback;
}

/** The behaviour that every slider over dates has: the engine, playback, following and `controlRef`. */
export function useDateSlider(
  props: ReadProps<DateRootProps<DateSliderValue>>,
  calendar: Calendar,
  view: View,
): DateSliderParts {
  const { component, playInterval: interval = 1000, isLooping = false } = props;
  const [wantsPlay, changePlaying] = useControlled(
    props.isPlaying,
    !!props.defaultPlaying,
    props.onPlayingChange,
  );
  const setPlaying = useEvent(changePlaying);
  const isPlaying = wantsPlay && !props.isDisabled && !props.isReadOnly;
  const playback = { isPlaying, setPlaying, interval, isLooping };

  const engine = useDateEngine(props, calendar, view.window, {
    ...expectedParts(props),
    onInput: () => setPlaying(false),
    onMove(before: Values, after: Values, source) {
      const moved = after.filter((time, index) => time !== before[index]);
      if (source !== 'drag') bringIntoView(view, [moved[0]!, moved.at(-1)!]);
    },
  });
  const { slider } = engine;
  usePlayback(slider, playback, calendar.slack);
  useFollowing(engine, view, calendar.bounds);

  useImperativeHandle(
    props.controlRef,
    () => {
      const { thumbs, timeline } = calendar;
      const indexOf = (thumb: DateThumb = thumbs.includes('point') ? 'point' : 'start') => {
        invariant(
          thumbs.includes(thumb),
          component,
          `it has no thumb "${thumb}". Use ${thumbs.join(' or ')}.`,
        );
        return thumbs.indexOf(thumb);
      };
      return {
        setValue(given, thumb) {
          const date = readDate(given, component, "setValue's date");
          if (!date) return;
          const time = timeline.toTime(date);
          const isExact = !calendar.availability?.isUnavailable(time);
          slider.act('once', slider.moveTo(indexOf(thumb), time, isExact));
        },
        step(count, thumb) {
          const steps = Math.trunc(readFinite(count) ?? 0);
          if (steps) slider.step('once', indexOf(thumb), steps);
        },
        focus: (thumb) => slider.focus(indexOf(thumb)),
        scrollTo(target) {
          const date = typeof target === 'object' && readDate(target, component, "scrollTo's date");
          const thumb = typeof target === 'string' ? target : undefined;
          const time = date ? timeline.toTime(date) : slider.valueOf(indexOf(thumb));
          const half = (view.window[1] - view.window[0]) / 2;
          view.show([time - half, time + half]);
        },
      };
    },
    [component, slider, calendar, view],
  );

  return { engine, calendar, view, playback };
}

/** The root element of a slider over dates, with the contexts that its parts read. */
export function useDateSliderRoot(
  { engine, calendar, view, playback }: DateSliderParts,
  props: ReadProps<DateRootProps<DateSliderValue>>,
  { wrap, attributes, ...options }: Omit<RootOptions<DateSliderRenderProps>, 'values'>,
): ReactElement {
  const { unit, thumbs } = calendar;
  const { isPlaying } = playback;
  const buttons = usePlayerSlots(engine, playback);
  return useSliderRoot(engine, props, {
    ...options,
    values: { unit, isPlaying },
    point: thumbs.includes('point') ? thumbs.indexOf('point') : undefined,
    attributes: { 'data-unit': unit, 'data-playing': isPlaying || undefined, ...attributes },
    wrap: (children: ReactNode) => (
      <CalendarContext.Provider value={calendar}>
        <ViewContext.Provider value={view}>
          <ButtonContext.Provider value={buttons}>
            {wrap ? wrap(children) : children}
          </ButtonContext.Provider>
        </ViewContext.Provider>
      </CalendarContext.Provider>
    ),
  });
}
