import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { PlayerStrings } from '../../intl/playerStrings.js';
import type { Translate } from '../../intl/strings.js';
import { iconButton, type ButtonProps } from './Button.js';

/** The names and icons of the slots `previous`, `next` and `play`. */
export function playerDefaults(
  translate: Translate<PlayerStrings>,
  isPlaying: boolean,
): Record<'previous' | 'next' | 'play', ButtonProps> {
  const button = (name: keyof PlayerStrings, Icon: typeof Play, className?: string) =>
    iconButton(translate(name), <Icon aria-hidden className={className} />);
  return {
    previous: button('previous', ChevronLeft, 'detent-mirrored'),
    next: button('next', ChevronRight, 'detent-mirrored'),
    play: isPlaying ? button('pause', Pause) : button('play', Play),
  };
}
