import { useCallback } from 'react';
import type { PressEvent } from 'react-aria-components/Button';
import { stepButton } from '../../engine/features/steppers.js';
import type { Snapshot } from '../../engine/types.js';
import { useEvent } from '../../hooks/useEvent.js';
import { announce } from '../../host/announce.js';
import { playbackStrings } from '../../intl/playbackStrings.js';
import { useStrings } from '../../intl/strings.js';
import { ButtonContext } from '../../parts/button/Button.js';
import { playerPurposes, withPurpose } from '../../parts/button/purpose.js';
import { usePublish, type Publish } from '../../slots/usePublish.js';
import type { View } from './context.js';
import type { Calendar } from './useCalendar.js';
import { playheadOf, type Playback } from './usePlayback.js';
import { useZoomStep } from './useZoom.js';

/** The slots `previous`, `next`, `play`, `zoomIn` and `zoomOut`. */
export function useButtonSlots(
  { control, state, model }: Snapshot,
  { isPlaying, setPlaying }: Playback,
  calendar: Calendar,
  view: View,
): Publish {
  const { values } = state;
  const handle = playheadOf(values.length);
  const [low, high] = handle === 1 ? [values[0]!, values[2]!] : model.limitsOf(0);
  const isAtStart = !state.isEmpty && values[handle === 1 ? 1 : 0]! <= low;
  const isAtEnd = !state.isEmpty && values.at(handle === 1 ? 1 : -1)! >= high;
  const isDisabled = state.isDisabled || state.isReadOnly || undefined;

  const translate = useStrings(playbackStrings, calendar.locale.locale);
  const describe = useEvent(() => translate(isPlaying ? 'playing' : 'paused'));

  const { zoom } = view;
  const zoomStep = useZoomStep(control, calendar, view);
  const zoomButton = useCallback(
    (sign: number) => ({
      isDisabled: !zoom || undefined,
      'aria-disabled': (sign > 0 ? zoom?.canZoomIn : zoom?.canZoomOut) === false || undefined,
      onPress: ({ target }: PressEvent) => zoomStep(sign, target),
    }),
    [zoom, zoomStep],
  );

  const defaults = useCallback(
    () => ({
      ...playerPurposes(isPlaying),
      zoomIn: withPurpose('zoomIn'),
      zoomOut: withPurpose('zoomOut'),
    }),
    [isPlaying],
  );
  const wiring = useCallback(
    () => ({
      previous: {
        ...stepButton(control, -1, handle),
        isDisabled,
        'aria-disabled': isAtStart || undefined,
      },
      next: {
        ...stepButton(control, 1, handle),
        isDisabled,
        'aria-disabled': isAtEnd || undefined,
      },
      play: {
        isDisabled,
        onPress({ target }: PressEvent) {
          setPlaying(!isPlaying);
          announce(target, describe);
        },
      },
      zoomIn: zoomButton(1),
      zoomOut: zoomButton(-1),
    }),
    [control, handle, isDisabled, isAtStart, isAtEnd, isPlaying, setPlaying, describe, zoomButton],
  );
  return usePublish(ButtonContext, { wiring, defaults });
}
