import type { ButtonStrings } from '../../intl/buttonStrings.js';
import type { ButtonProps } from '../button/Button.js';

export type Purpose = keyof ButtonStrings;

/**
 * The defaults of a slot whose button has a common job. The button itself finds the name and the
 * icon, so a parent that is used without buttons ships neither.
 */
export function withPurpose(purpose: Purpose): ButtonProps & { purpose: Purpose } {
  return { purpose, variant: 'soft' };
}

/** The defaults of the slots `previous`, `next` and `play`. */
export function playerPurposes(isPlaying: boolean): Record<string, ButtonProps> {
  return {
    previous: withPurpose('previous'),
    next: withPurpose('next'),
    play: withPurpose(isPlaying ? 'pause' : 'play'),
  };
}
