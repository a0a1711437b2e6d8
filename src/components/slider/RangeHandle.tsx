import type { ReactNode } from 'react';
import { useClass } from '../../theme/useLook.js';
import { useSnapshot } from '../../control/context.js';
import { selectionOf, spanOf } from '../../engine/layout.js';
import { useRangeInputProps } from '../../engine/thumbs.js';
import { stretch } from '../../control/placement.js';
import { sliderClasses } from '../../control/recipe.js';

/** The span as a control of its own, for a keyboard or a screen reader to move it whole. */
export function RangeHandle(): ReactNode {
  const rangeClass = useClass(sliderClasses.range);
  const snapshot = useSnapshot('SliderTrack');
  const { state, ui } = snapshot;
  const rangeInputProps = useRangeInputProps(snapshot)!;
  return (
    <div
      className={rangeClass}
      style={stretch(state.orientation, ...spanOf(state, ...selectionOf(state)))}
      data-orientation={state.orientation}
      data-disabled={rangeInputProps.disabled || undefined}
      data-dragging={ui.dragged.includes('range') || undefined}
      data-focus-visible={(ui.focused === 'range' && ui.isFocusVisible) || undefined}
    >
      <input {...rangeInputProps} suppressHydrationWarning />
    </div>
  );
}
