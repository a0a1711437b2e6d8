import { useRef, useState } from 'react';
import type { Point } from '../../dom/box.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { snap } from '../../model/axes/axis.js';
import { thumbOf, type Model } from '../../model/values/Model.js';
import { clamp } from '../../model/math/numbers.js';
import type { Control, Snapshot } from '../types.js';
import { attracted } from './Drag.js';

function positionAt(control: Control, point: Point): number {
  return attracted(control, control.snapshot.kind.geometry.survey(control.surface!)(point))[0] ?? 0;
}

function valueFor(model: Model, position: number): number {
  const axis = model.axisOf(0);
  return clamp(snap(axis, axis.toValue(position)), ...model.limitsOf(0));
}

/** The value that a press at a point would choose. */
export function valueAt(control: Control, point: Point): number {
  return valueFor(control.snapshot.model, positionAt(control, point));
}

export interface Hovering {
  /** The value under a pointer that is over the surface. In a drag, the dragged thumb's. */
  value: number | undefined;
  onPointerMove(event: Point): void;
  onPointerLeave(): void;
}

/** Follows a pointer over a control's surface, which is to have the handlers. */
export function useHoverValue({ control, model, state, ui }: Snapshot): Hovering {
  const [value, setValue] = useState<number>();
  // Activity and Suspense can hide a surface under the pointer, which then never leaves it.
  useLayoutEffect(() => () => setValue(undefined), []);

  // A track can scroll or zoom under a pointer that is still.
  const positionRef = useRef<number>(undefined);
  useLayoutEffect(() => {
    const position = positionRef.current;
    if (position !== undefined && value !== undefined) setValue(valueFor(model, position));
  }, [model, value]);

  const [handlers] = useState(() => ({
    onPointerMove(event: Point) {
      // Measuring in a drag would cost a layout at each step.
      const [held] = control.ui.dragged;
      positionRef.current = undefined;
      if (held !== undefined) setValue(control.values[thumbOf(held)]);
      else if (control.surface) {
        positionRef.current = positionAt(control, event);
        setValue(valueFor(control.snapshot.model, positionRef.current));
      }
    },
    onPointerLeave: () => setValue(undefined),
  }));

  if (value === undefined || state.isDisabled) return { value: undefined, ...handlers };
  // A grabbed thumb is not quite under the pointer, and its value is the one that counts.
  const [held] = ui.dragged;
  return {
    value: (typeof held === 'number' ? state.values[held] : undefined) ?? value,
    ...handlers,
  };
}
