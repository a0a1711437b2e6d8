import type { ButtonProps as AriaButtonProps } from 'react-aria-components/Button';
import type { ButtonStrings } from '../../intl/buttonStrings.js';
import type { ThemeProps } from '../../theme/props.js';

export type Purpose = keyof ButtonStrings;

export interface PurposeProps extends AriaButtonProps, ThemeProps {
  purpose: Purpose;
}

/**
 * The defaults of a slot whose button has a common job. The button itself finds the name and the
 * icon, so a parent that is used without buttons ships neither.
 */
export function withPurpose(purpose: Purpose): PurposeProps {
  return { purpose, variant: 'soft' };
}

/** The defaults of the slots `previous`, `next` and `play`. */
export function playerPurposes(isPlaying: boolean): Record<string, PurposeProps> {
  return {
    previous: withPurpose('previous'),
    next: withPurpose('next'),
    play: withPurpose(isPlaying ? 'pause' : 'play'),
  };
}
