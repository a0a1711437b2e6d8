import { useCallback, type ContextType } from 'react';
import type { PressEvent } from 'react-aria-components/Button';
import { useLocale } from 'react-aria-components/I18nProvider';
import { announce } from '../../dom/announce.js';
import { useEvent } from '../../hooks/useEvent.js';
import { playbackStrings } from '../../intl/playbackStrings.js';
import { useStrings } from '../../intl/strings.js';
import { stopLimits } from '../../model/rules.js';
import { useSlots } from '../../slots/wiring.js';
import { ButtonContext } from '../button/Button.js';
import { playerPurposes } from '../shared/purpose.js';
import type { Engine } from '../slider/engine/Engine.js';
import { stepper } from '../slider/useButtonSlots.js';
import { playheadOf, type Playback } from './usePlayback.js';

/** The slots `previous`, `next` and `play`. */
export function usePlayerSlots(
  { slider, state, rules }: Engine,
  { isPlaying, setPlaying }: Playback,
): ContextType<typeof ButtonContext> {
  const { values } = state;
  const handle = playheadOf(values.length);
  const [low, high] = handle === 1 ? [values[0]!, values[2]!] : stopLimits(rules);
  const isAtStart = values[handle === 1 ? 1 : 0]! <= low;
  const isAtEnd = values.at(handle === 1 ? 1 : -1)! >= high;
  const isDisabled = state.isDisabled || state.isReadOnly || undefined;

  const translate = useStrings(playbackStrings, useLocale().locale);
  const describe = useEvent(() => translate(isPlaying ? 'playing' : 'paused'));

  const getDefaults = useCallback(() => playerPurposes(isPlaying), [isPlaying]);
  const getSlots = useCallback(
    () => ({
      previous: {
        ...stepper(slider, -1, handle),
        isDisabled,
        'aria-disabled': isAtStart || undefined,
      },
      next: { ...stepper(slider, 1, handle), isDisabled, 'aria-disabled': isAtEnd || undefined },
      play: {
        isDisabled,
        onPress({ target }: PressEvent) {
          setPlaying(!isPlaying);
          announce(target, describe);
        },
      },
    }),
    [slider, handle, isDisabled, isAtStart, isAtEnd, isPlaying, setPlaying, describe],
  );
  return useSlots(ButtonContext, getSlots, getDefaults);
}
