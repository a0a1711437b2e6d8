import type { ReactNode } from 'react';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { ButtonContext, type ButtonProps } from '../../parts/button/Button.js';
import { useButton } from '../../parts/button/useButton.js';

/** A `Button` without the names and icons that it keeps for sliders and players. */
export function ToastButton(localProps: ButtonProps): ReactNode {
  const [props, ref] = useSlotProps(localProps, undefined, ButtonContext);
  return useButton(props, ref);
}
