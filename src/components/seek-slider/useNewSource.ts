import { useEffect, useRef } from 'react';
import { listen, stopAll } from '../../dom/listen.js';
import { stopDragging } from '../../engine/features/pointer.js';
import type { Snapshot } from '../../engine/types.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { NEAR } from './useArrival.js';

/** Drops a gesture when other media takes the place of what it began on. Its end would be a seek. */
export function useNewSource(
  { control, state, given }: Snapshot,
  element: HTMLMediaElement | undefined,
  onNewSource: () => void,
): void {
  const drop = useEvent(() => {
    onNewSource();
    if (!control.isMounted) return;
    stopDragging(control);
    control.store.abandon();
    if (control.ui.dragged.length) control.setUi({ dragged: [] });
    control.setUi({ isAhead: false });
  });

  useEffect(
    () => element && stopAll(listen(element, { emptied: drop, loadstart: drop }), drop),
    [element, drop],
  );

  // Without an element there are only signs. A duration also changes as a stream grows.
  const lastMaxRef = useRef(state.maxValue);
  useLayoutEffect(() => {
    const hasChanged = Math.abs(state.maxValue - lastMaxRef.current) > NEAR;
    lastMaxRef.current = state.maxValue;
    if (element || !hasChanged) return;
    const isAtZero = (time: number | undefined) => time !== undefined && Math.abs(time) < NEAR;
    const hasRestarted = isAtZero(given?.[0]) && !isAtZero(state.values[0]);
    if (hasRestarted || state.minValue === state.maxValue) drop();
  });
}
