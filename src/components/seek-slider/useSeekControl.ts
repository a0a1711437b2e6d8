import { useMemo, useRef, useState, type DOMAttributes } from 'react';
import { markLabels } from '../../engine/features/markLabels.js';
import { linear } from '../../engine/geometry/linear.js';
import { type ControlProps, hasSay } from '../../engine/props.js';
import type { Snapshot, Kind } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import { formatClock, speakDuration } from '../../intl/duration.js';
import { seekStrings } from '../../intl/seekStrings.js';
import { useStrings } from '../../intl/strings.js';
import { createAxis, withExtraStops } from '../../model/axes/axis.js';
import { linearScale } from '../../model/axes/scales.js';
import { firstStopFrom, gridStops } from '../../model/axes/stops.js';
import { clamp, denoise } from '../../model/math/numbers.js';
import { chapterAt } from '../../model/media/media.js';
import { readPositive } from '../../model/props/read.js';
import { scalarModel } from '../../model/values/scalar.js';
import { readScalar } from '../../model/values/numberValues.js';
import type { Media } from './context.js';
import { NEAR, useArrival } from './useArrival.js';
import { useNewSource } from './useNewSource.js';
import type { Playback } from './usePlayback.js';

export interface SeekOptions extends Omit<ControlProps<number>, 'isRequired'> {
  /**
   * The seconds between the pointer's stops.
   * @default 0.1
   */
  step?: number;
  /**
   * The seconds that an arrow key moves.
   * @default 5
   */
  arrowStep?: number;
  /**
   * The seconds that Page Up, Page Down and Shift with an arrow move.
   * @default a tenth of the duration, or two arrow steps if that is more
   */
  pageStep?: number;
  /**
   * The text for a time, in the output and the preview.
   * @default a clock, such as 1:05
   */
  formatValue?: (time: number) => string;
}

/** The media element, if there is one. */
interface Player {
  element: HTMLMediaElement | undefined;
  playback: Playback | undefined;
  seek(time: number): void;
}

const NAME = 'SeekSlider';
const START = [0];
const GEOMETRY = /* @__PURE__ */ linear({});

/** A live window may count back from zero. */
const signed = (time: number, write: (seconds: number) => string) =>
  (time <= -1 ? '−' : '') + write(Math.abs(time));

function useModel(props: SeekOptions, min: number, max: number) {
  const step = denoise(readPositive(NAME, 'step', props.step) ?? 0.1);
  const arrowStep = readPositive(NAME, 'arrowStep', props.arrowStep) ?? 5;
  const pageStep =
    readPositive(NAME, 'pageStep', props.pageStep) ?? Math.max((max - min) / 10, 2 * arrowStep);
  return useMemo(() => {
    // The stops stay where they are as a live window slides.
    const stops = gridStops(Math.min(firstStopFrom(min, 0, step), max), max, step);
    const grid = createAxis(min, max, stops, linearScale(min, max));
    // Playback goes between the stops.
    const anywhere = (time: number) => clamp(time, min, max);
    const fine = { ...grid, floor: anywhere, ceil: anywhere };
    return scalarModel(
      { ...withExtraStops(grid, [min, max]), fine, stepSize: step, resolution: step },
      {
        pageStep,
        exactStep: (time, count, _, isPage) =>
          denoise(time + count * (isPage ? pageStep : arrowStep)),
      },
    );
  }, [min, max, step, arrowStep, pageStep]);
}

/** Puts a time in some media on the engine. The handlers are for the root. */
export function useSeekControl(
  props: SeekOptions,
  { min, max, chapters }: Media,
  { element, playback, seek }: Player,
  extras: Pick<Kind<number>, 'locale' | 'parts'>,
): [Snapshot, Pick<DOMAttributes<Element>, 'onFocus' | 'onBlur'>] {
  const { locale } = extras.locale;
  const translate = useStrings(seekStrings, locale);
  const value = readScalar(NAME, props.value) ?? playback?.time;
  const arrival = useArrival(value, !!playback?.isSeeking);
  const isEscapedRef = useRef(false);
  /** Where the media was before the user's last input. With `onChange` it leaves there at once. */
  const fromRef = useRef<number>(undefined);
  /** A screen reader says each change of a focused input, so that hears only the user's own. */
  const [spoken, setSpoken] = useState<{ time: number; max: number }>();

  const whole = Math.max(max, -min);
  const format = (time: number) =>
    props.formatValue?.(time) ?? signed(time, (seconds) => formatClock(seconds, whole, locale));
  function speak(time: number) {
    const inWords = (each: number) => signed(each, (seconds) => speakDuration(seconds, locale));
    const text = translate('timeOfDuration', inWords(time), inWords(spoken?.max ?? max));
    const chapter = chapterAt(chapters, time, max)?.label;
    return chapter ? `${text}, ${chapter}` : text;
  }

  function onChangeEnd(time: number) {
    // The element has played on through a drag that was taken back.
    const isTakenBack = element && isEscapedRef.current;
    isEscapedRef.current = false;
    if (!isTakenBack) seek(time);
    const own: unknown = props.onChangeEnd?.(time);
    if (isTakenBack) return own;
    const arrived = arrival.waitFor(
      time,
      hasSay(props.onChange) && !element ? fromRef.current : undefined,
    );
    return arrived ? Promise.all([own, arrived]) : own;
  }

  const snapshot = useControl<number>(
    {
      ...props,
      value,
      defaultValue: readScalar(NAME, props.defaultValue),
      onChangeEnd,
    },
    {
      name: NAME,
      ...extras,
      defaultLabel: translate('seek'),
      runsAhead: true,
      model: useModel(props, min, max),
      geometry: GEOMETRY,
      features: [
        markLabels,
        {
          onInput: () => void (fromRef.current = value),
          onMove({ values, ui }) {
            isEscapedRef.current = false;
            setSpoken(ui.focused === undefined ? undefined : { time: values[0]!, max });
          },
          onDrop: (_, reason) => void (isEscapedRef.current = reason === 'escape'),
        },
      ],
      codec: {
        blank: START,
        toValues: (time) => [readScalar(NAME, time) ?? 0],
        toValue: (values) => values[0]!,
        toEntry: String,
        format,
        formatAll: (values) => format(values[0]!),
        speak,
        toInputValue: (time) => spoken?.time ?? time,
      },
    },
  );

  const { control, state } = snapshot;
  useNewSource(snapshot, element, arrival.stopWaiting);
  // Playback only goes forwards. This is a refused seek, a reset or other media, which is news.
  const time = state.values[0]!;
  const isOtherMedia = spoken && (max < spoken.max - NEAR || (max > 0 && !spoken.max));
  if (isOtherMedia || (spoken && time < spoken.time - NEAR)) setSpoken({ time, max });
  const isThumb = (target: EventTarget) => target === control.inputs.get(0);
  return [
    snapshot,
    {
      onFocus: ({ target }) => isThumb(target) && setSpoken({ time: control.values[0]!, max }),
      onBlur: ({ target }) => isThumb(target) && setSpoken(undefined),
    },
  ];
}
