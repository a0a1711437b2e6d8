import { type ReactElement } from 'react';
import { markLabels } from '../../engine/features/markLabels.js';
import { rangeDrag } from '../../engine/features/rangeDrag.js';
import type { ControlProps } from '../../engine/props.js';
import type { Snapshot } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import type { DateUnit } from '../../model/calendar/units.js';
import type { PartProps } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import type { ThemeProps } from '../../theme/props.js';
import type { Frame, TooltipMode } from '../../control/context.js';
import {
  expectedParts,
  useRoot,
  type RootOptions,
  type SliderRootRenderProps,
} from '../../control/useRoot.js';
import { useFieldParts } from '../../control/useFieldParts.js';
import { useTrackParts } from '../../control/useTrackParts.js';
import type { FieldProps } from '../../control/HelpText.js';
import { CalendarContext, TimelineViewContext, type View } from './context.js';
import type { ReadProps } from './readProps.js';
import type { DateSliderOptions, DateSliderValue } from './types.js';
import { useAvailabilityInDrag } from './useAvailability.js';
import { useButtonSlots } from './useButtonSlots.js';
import type { Calendar } from './useCalendar.js';
import { useControlRef } from './useControlRef.js';
import { useDateKind } from './useDateKind.js';
import { following, useFollowing } from './useFollowing.js';
import { playheadPress, usePlayback, type Playback } from './usePlayback.js';
import { zoomShortcuts } from './useZoom.js';

export interface DateSliderRenderProps extends SliderRootRenderProps {
  /** @selector [data-unit] */
  unit: DateUnit;
  /** @selector [data-playing] */
  isPlaying: boolean;
}

export interface DateRootProps<T extends DateSliderValue | null>
  extends DateSliderOptions<T>, FieldProps, ThemeProps, PartProps<DateSliderRenderProps> {
  /**
   * When thumbs show their date in a bubble. `auto` is on drag, hover, touch and keyboard focus.
   * @default 'never'
   */
  tooltip?: TooltipMode;
}

type Props = ReadProps<DateRootProps<DateSliderValue | null>>;

export interface DateSliderParts {
  snapshot: Snapshot;
  calendar: Calendar;
  view: View;
  playback: Playback;
}

/** The behaviour that every slider over dates has: the engine, playback, following and `controlRef`. */
export function useDateSlider(props: Props, calendar: Calendar, view: View): DateSliderParts {
  const { playInterval: interval = 1000, isLooping = false } = props;
  const [wantsPlay, changePlaying] = useControlled(
    props.isPlaying,
    !!props.defaultPlaying,
    props.onPlayingChange,
  );
  const setPlaying = useEvent(changePlaying);
  const isPlaying = wantsPlay && !props.isDisabled && !props.isReadOnly;
  const playback = { isPlaying, setPlaying, interval, isLooping };

  const snapshot = useControl(props as ControlProps<DateSliderValue | null>, {
    ...useDateKind(props, calendar, view),
    parts: expectedParts(props),
    features: [
      markLabels,
      { onInput: () => setPlaying(false) },
      playheadPress,
      following(view),
      ...(view.zoom ? [zoomShortcuts] : []),
      ...(props.allowsRangeDrag ? [rangeDrag] : []),
    ],
  });
  usePlayback(snapshot.control, playback, calendar.slack);
  useAvailabilityInDrag(snapshot, props.isDateUnavailable, calendar);
  useFollowing(snapshot, view, calendar.bounds);
  useControlRef(props.controlRef, snapshot.control, calendar, view);
  return { snapshot, calendar, view, playback };
}

type Options = Omit<RootOptions<DateSliderRenderProps>, 'values'> & Pick<Frame, 'Viewport'>;

/** The root element of a slider over dates, with the contexts that its parts read. */
export function useDateSliderRoot(
  { snapshot, calendar, view, playback }: DateSliderParts,
  props: Props,
  { Viewport, attributes, publish, ...options }: Options,
): ReactElement {
  const { unit, thumbs } = calendar;
  const { isPlaying } = playback;
  const point = thumbs.includes('point') ? thumbs.indexOf('point') : undefined;
  return useRoot(snapshot, props, {
    ...options,
    values: { unit, isPlaying },
    attributes: { 'data-unit': unit, 'data-playing': isPlaying || undefined, ...attributes },
    publish: [
      ...useFieldParts(snapshot, props),
      ...useTrackParts(snapshot, { tooltip: props.tooltip, point, Viewport }),
      provide(CalendarContext, calendar),
      provide(TimelineViewContext, view),
      useButtonSlots(snapshot, playback, calendar, view),
      ...publish,
    ],
  });
}
