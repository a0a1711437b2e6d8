import { useState, type DOMAttributes, type PointerEvent } from 'react';
import type { HoverEvents } from 'react-aria/useHover';

export type { HoverEvents };

export interface Hover extends Pick<
  DOMAttributes<HTMLElement>,
  'onPointerEnter' | 'onPointerLeave'
> {
  isHovered: boolean;
}

/** Not state, as a pointer can come and go between two renders. */
const hovered = new WeakSet<Element>();

/**
 * React Aria's hover events from one hook. Its own takes a dozen, three of them effects, and a
 * slider would call it three times.
 */
export function useHover(props: HoverEvents, isDisabled = false): Hover {
  const [isOver, setOver] = useState(false);
  const onCross = (event: PointerEvent<HTMLElement>) => {
    const target = event.currentTarget;
    const isEntering = event.type === 'pointerenter';
    const pointerType = event.pointerType as 'mouse' | 'pen' | 'touch';
    if (pointerType === 'touch' || isEntering === hovered.has(target)) return;
    if (isEntering && isDisabled) return;
    const details = { target, pointerType };
    if (isEntering) props.onHoverStart?.({ type: 'hoverstart', ...details });
    else props.onHoverEnd?.({ type: 'hoverend', ...details });
    props.onHoverChange?.(isEntering);
    hovered[isEntering ? 'add' : 'delete'](target);
    setOver(isEntering);
  };
  return {
    isHovered: isOver && !isDisabled,
    onPointerEnter: onCross,
    onPointerLeave: onCross,
  };
}
