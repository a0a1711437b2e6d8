import { useMemo, useRef, useState, type DOMAttributes } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { linear } from '../../engine/geometry/linear.js';
import type { ControlProps } from '../../engine/props.js';
import type { ExpectedParts, Snapshot } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import { formatClock, speakDuration } from '../../intl/duration.js';
import { seekStrings } from '../../intl/seekStrings.js';
import { useStrings } from '../../intl/strings.js';
import { createAxis, withExtraStops } from '../../model/axes/axis.js';
import { lineModel } from '../../model/values/line.js';
import { chapterAt, type TimedChapter } from '../../model/media/media.js';
import type { Values } from '../../model/values/Model.js';
import { clamp, denoise } from '../../model/math/numbers.js';
import { readScalar } from '../../model/values/numberValues.js';
import { readPositive } from '../../model/props/read.js';
import { linearScale } from '../../model/axes/scales.js';
import { gridStops } from '../../model/axes/stops.js';
import { NEAR, useArrival } from './useArrival.js';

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

const NAME = 'SeekSlider';
const START = [0];
const GEOMETRY = /* @__PURE__ */ linear({});

function useModel(props: SeekOptions, duration: number) {
  const step = denoise(readPositive(NAME, 'step', props.step) ?? 0.1);
  const arrowStep = readPositive(NAME, 'arrowStep', props.arrowStep) ?? 5;
  const pageStep =
    readPositive(NAME, 'pageStep', props.pageStep) ?? Math.max(duration / 10, 2 * arrowStep);
  return useMemo(() => {
    const grid = createAxis(0, duration, gridStops(0, duration, step), linearScale(0, duration));
    // Playback goes between the stops.
    const anywhere = (time: number) => clamp(time, 0, duration);
    const fine = { ...grid, floor: anywhere, ceil: anywhere };
    return lineModel(
      { axis: { ...withExtraStops(grid, [duration]), fine, stepSize: step, resolution: step } },
      {
        pageStep,
        exactStep: (time, count, _, isPage) =>
          denoise(time + count * (isPage ? pageStep : arrowStep)),
      },
    );
  }, [duration, step, arrowStep, pageStep]);
}

/** Puts a time in some media on the engine. The handlers are for the root. */
export function useSeekControl(
  props: SeekOptions,
  duration: number,
  chapters: readonly TimedChapter[],
  parts: ExpectedParts,
): [Snapshot, Pick<DOMAttributes<Element>, 'onFocus' | 'onBlur'>] {
  const { locale } = useLocale();
  const translate = useStrings(seekStrings, locale);
  const value = readScalar(NAME, props.value);
  const arrivalAt = useArrival(value);
  /** Where the media was before the user's last input. With `onChange` it leaves there at once. */
  const fromRef = useRef<number>(undefined);
  /** A screen reader says each change of a focused input, so that hears only the user's own. */
  const [spoken, setSpoken] = useState<Values>();

  const format = (time: number) => props.formatValue?.(time) ?? formatClock(time, duration, locale);
  function speak(time: number) {
    const text = translate(
      'timeOfDuration',
      speakDuration(time, locale),
      speakDuration(duration, locale),
    );
    const chapter = chapterAt(chapters, time)?.label;
    return chapter ? `${text}, ${chapter}` : text;
  }

  const snapshot = useControl<number>(
    {
      ...props,
      value,
      defaultValue: readScalar(NAME, props.defaultValue),
      onChangeEnd(time) {
        const own: unknown = props.onChangeEnd?.(time);
        const arrival = arrivalAt(time, props.onChange && fromRef.current);
        return arrival ? Promise.all([own, arrival]) : own;
      },
    },
    {
      name: NAME,
      parts,
      defaultLabel: translate('seek'),
      runsAhead: true,
      model: useModel(props, duration),
      geometry: GEOMETRY,
      features: [
        {
          onInput: () => void (fromRef.current = value),
          onMove: ({ values, ui }) => setSpoken(ui.focused === undefined ? undefined : values),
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
        toInputValue: (time) => spoken?.[0] ?? time,
      },
    },
  );

  const { control, state } = snapshot;
  // Playback only goes forwards. This is a refused seek, a reset or other media, which is news.
  if (spoken && state.values[0]! < spoken[0]! - NEAR) setSpoken(state.values);
  const isThumb = (target: EventTarget) => target === control.inputs.get(0);
  return [
    snapshot,
    {
      onFocus: ({ target }) => isThumb(target) && setSpoken(control.values),
      onBlur: ({ target }) => isThumb(target) && setSpoken(undefined),
    },
  ];
}
