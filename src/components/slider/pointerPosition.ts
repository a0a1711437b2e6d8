import type { PointerEvent } from 'react';
import type { Control } from '../../engine/types.js';
import { clamp } from '../../model/math/numbers.js';
import { fraction } from '../../control/placement.js';

const VARIABLE = '--detent-pointer-position';

/** Tells the track's CSS where a hovering pointer is, with no render. */
export function showPointer(control: Control, event: PointerEvent<HTMLElement>): void {
  // In a drag this would restyle every mark at each step.
  if (event.pointerType === 'touch' || control.ui.dragged.length) return;
  const { geometry } = control.snapshot.kind;
  const track = event.currentTarget;
  const [along = 0] = geometry.survey(track)(event).position;
  track.style.setProperty(
    VARIABLE,
    fraction(clamp(geometry.isInverted(0) ? 1 - along : along, 0, 1)),
  );
}

export function forgetPointer({ currentTarget }: PointerEvent<HTMLElement>): void {
  currentTarget.style.removeProperty(VARIABLE);
}
