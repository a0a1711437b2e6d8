import { useState, type DOMAttributes, type PointerEvent } from 'react';
import type { HoverEvents } from 'react-aria/useHover';

export type { HoverEvents };

export interface Hover extends Pick<
  DOMAttributes<HTMLElement>,
  'onPointerEnter' | 'onPointerLeave'
> {
  isHovered: boolean;
}

/** The parts under a pointer, by their setters. It can come and go between two renders. */
const hovered = new WeakSet<object>();

/**
 * React Aria's hover events from one hook. Its own takes a dozen, three of them effects, and a
 * slider would call it three times.
 */
export function useHover(props: HoverEvents, isDisabled = false): Hover {
  const [isOver, setOver] = useState(false);
  const onCross = (event: PointerEvent<HTMLElement>) => {
    const isEntering = event.type === 'pointerenter';
    const pointerType = event.pointerType as 'mouse' | 'pen' | 'touch';
    if (pointerType === 'touch' || isEntering === hovered.has(setOver)) return;
    if (isEntering && isDisabled) return;
    const details = { target: event.currentTarget, pointerType };
    if (isEntering) props.onHoverStart?.({ type: 'hoverstart', ...details });
    else props.onHoverEnd?.({ type: 'hoverend', ...details });
    props.onHoverChange?.(isEntering);
    hovered[isEntering ? 'add' : 'delete'](setOver);
    setOver(isEntering);
  };
  return {
    isHovered: isOver && !isDisabled,
    onPointerEnter: onCross,
    onPointerLeave: onCross,
  };
}
