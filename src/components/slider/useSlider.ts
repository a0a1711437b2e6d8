'use client';

import { useMemo, type CSSProperties, type DOMAttributes, type HTMLAttributes } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { SliderOptions, SliderValue } from '../../control/numberOptions.js';
import { trackFeatures } from '../../control/trackFeatures.js';
import { useNumberKind } from '../../control/useNumberKind.js';
import type {
  ElementProps,
  InputProps,
  PressProps,
  SliderSegmentData,
  SliderState,
  SliderThumbData,
  SliderTickData,
  Validation,
} from '../../engine/data.js';
import { useHoverValue } from '../../engine/features/hover.js';
import { labelProps, partProps } from '../../engine/features/naming.js';
import { linear } from '../../engine/geometry/linear.js';
import {
  groupPropsOf,
  outputPropsOf,
  surfacePropsOf,
  type GroupProps,
  type OutputProps,
} from '../../engine/group.js';
import { segmentsOf, ticksOf } from '../../engine/layout.js';
import { thumbDataOf, useRangeInputProps } from '../../engine/thumbs.js';
import type { Snapshot } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import { withoutNulls } from '../../model/props/read.js';

/** Where a pointer is over the track. */
export interface SliderHoverData {
  /** The value that a press would choose. During a drag, the dragged thumb's. */
  value: number;
  position: number;
  text: string;
}

type TrackProps = PressProps &
  Pick<HTMLAttributes<Element>, 'style'> &
  Pick<DOMAttributes<Element>, 'onPointerMove' | 'onPointerLeave'>;

/** Everything needed to draw a slider and make it work. */
export interface SliderAria {
  state: SliderState;
  thumbs: SliderThumbData[];
  /** One more than there are thumbs, in order of value. */
  segments: SliderSegmentData[];
  /** The `marks` if they are listed, otherwise about ten of the stops. */
  ticks: SliderTickData[];
  /** The same, with generated ticks no closer than the track divided by `room`. */
  getTicks(room: number): SliderTickData[];
  /** Whether a pointer is over the track. */
  isHovered: boolean;
  /** Where it is, while it is. */
  hover?: SliderHoverData;
  /** The errors to show now. */
  validation: Validation;
  groupProps: GroupProps;
  /** For the element whose padding box the thumbs travel. */
  trackProps: ElementProps<TrackProps>;
  labelProps: ElementProps<{ id: string; onClick(): void }>;
  outputProps: OutputProps;
  descriptionProps: ElementProps<{ id: string }>;
  errorMessageProps: ElementProps<{ id: string }>;
  /** With `allowsRangeDrag`, for an `<input>` that moves the whole range by keyboard. */
  rangeInputProps?: InputProps;
}

/** An input is for keys and speech only. It is neither seen nor pressed. */
const HIDDEN: CSSProperties = { position: 'absolute', opacity: 0, pointerEvents: 'none' };
const hide = (input: InputProps): InputProps => ({ ...input, style: HIDDEN });

function hoverOf({ state, kind }: Snapshot, value: number): SliderHoverData {
  const text = kind.codec.format(value, 0, state.values);
  return { value, text, position: state.getValuePercent(value) };
}

/** A slider's whole behaviour, with no markup or styles. It drives SVG as well as HTML. */
export function useSlider<T extends SliderValue = number>(options: SliderOptions<T>): SliderAria;
/** The same for a value that may be `null`, which the callbacks then get too. */
export function useSlider(options: SliderOptions<number | null>): SliderAria;
export function useSlider<T extends SliderValue = number>(
  options: SliderOptions<T | null>,
): SliderAria;
export function useSlider<T extends SliderValue = number>(options: SliderOptions<T>): SliderAria;
export function useSlider<T extends SliderValue | null>(given: SliderOptions<T>): SliderAria {
  const options = withoutNulls(given);
  const snapshot = useControl(options, {
    ...useNumberKind<T>('useSlider', options, useLocale()),
    geometry: linear(options),
    features: trackFeatures(options),
  });
  const { control, state } = snapshot;
  const { value: hovered, onPointerMove, onPointerLeave } = useHoverValue(snapshot);
  const across = state.orientation === 'vertical' ? 'pan-x' : 'pan-y';
  // With several thumbs, two fingers move those and do not zoom.
  const touchAction = state.values.length > 1 ? across : `${across} pinch-zoom`;
  const getTicks = (room: number) => ticksOf(snapshot, room);

  const fixedProps = useMemo(
    () => ({
      trackProps: {
        ...surfacePropsOf(control),
        onPointerMove,
        onPointerLeave,
        style: { touchAction },
      },
      labelProps: labelProps(control),
      descriptionProps: partProps(control, 'description'),
      errorMessageProps: partProps(control, 'error'),
    }),
    [control, touchAction, onPointerMove, onPointerLeave],
  );
  const rangeInput = useRangeInputProps(snapshot);
  const hover = hovered === undefined ? undefined : hoverOf(snapshot, hovered);

  return {
    ...fixedProps,
    state,
    thumbs: state.values.map((_, index) => {
      const thumb = thumbDataOf(snapshot, index);
      return { ...thumb, inputProps: hide(thumb.inputProps) };
    }),
    segments: segmentsOf(snapshot),
    ticks: getTicks(10),
    getTicks,
    isHovered: !!hover,
    hover,
    validation: snapshot.validation,
    groupProps: groupPropsOf(snapshot),
    outputProps: outputPropsOf(snapshot),
    rangeInputProps: rangeInput && hide(rangeInput),
  };
}
