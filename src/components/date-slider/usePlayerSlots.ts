import { useCallback } from 'react';
import type { PressEvent } from 'react-aria-components/Button';
import { useLocale } from 'react-aria-components/I18nProvider';
import { announce } from '../../dom/announce.js';
import { useEvent } from '../../hooks/useEvent.js';
import { playbackStrings } from '../../intl/playbackStrings.js';
import { useStrings } from '../../intl/strings.js';
import { usePublish, type Publish } from '../../slots/usePublish.js';
import { ButtonContext } from '../button/Button.js';
import { playerPurposes } from '../shared/purpose.js';
import type { Snapshot } from '../../engine/types.js';
import { stepButton } from '../../engine/features/steppers.js';
import { playheadOf, type Playback } from './usePlayback.js';

/** The slots `previous`, `next` and `play`. */
export function usePlayerSlots(
  { control, state, model }: Snapshot,
  { isPlaying, setPlaying }: Playback,
): Publish {
  const { values } = state;
  const handle = playheadOf(values.length);
  const [low, high] = handle === 1 ? [values[0]!, values[2]!] : model.limitsOf(0);
  const isAtStart = !state.isEmpty && values[handle === 1 ? 1 : 0]! <= low;
  const isAtEnd = !state.isEmpty && values.at(handle === 1 ? 1 : -1)! >= high;
  const isDisabled = state.isDisabled || state.isReadOnly || undefined;

  const translate = useStrings(playbackStrings, useLocale().locale);
  const describe = useEvent(() => translate(isPlaying ? 'playing' : 'paused'));

  const defaults = useCallback(() => playerPurposes(isPlaying), [isPlaying]);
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
    }),
    [control, handle, isDisabled, isAtStart, isAtEnd, isPlaying, setPlaying, describe],
  );
  return usePublish(ButtonContext, { wiring, defaults });
}
