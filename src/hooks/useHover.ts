import { useRef, useState, type DOMAttributes } from 'react';
import type { HoverEvent, HoverEvents } from 'react-aria/useHover';
import { useLayoutEffect } from './useLayoutEffect.js';

export type { HoverEvents };

export interface Hover extends Pick<
  DOMAttributes<HTMLElement>,
  'onPointerEnter' | 'onPointerLeave'
> {
  isHovered: boolean;
}

/** React Aria's hover events, from a quarter of its hooks. A slider calls this three times. */
export function useHover(props: HoverEvents, isDisabled = false): Hover {
  const [isOver, setOver] = useState(false);
  // Not state, since a pointer can come and go between two renders.
  const hoverRef = useRef<Omit<HoverEvent, 'type'>>(undefined);

  const leave = () => {
    const hover = hoverRef.current;
    if (!hover) return;
    hoverRef.current = undefined;
    props.onHoverEnd?.({ type: 'hoverend', ...hover });
    props.onHoverChange?.(false);
    setOver(false);
  };

  // This runs again when Activity or Suspense shows the element, which no pointer was seen to leave.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useLayoutEffect(leave, []);

  return {
    isHovered: isOver && !isDisabled,
    onPointerEnter({ pointerType, currentTarget }) {
      if (pointerType === 'touch' || isDisabled || hoverRef.current) return;
      hoverRef.current = { target: currentTarget, pointerType: pointerType as 'mouse' | 'pen' };
      props.onHoverStart?.({ type: 'hoverstart', ...hoverRef.current });
      props.onHoverChange?.(true);
      setOver(true);
    },
    onPointerLeave({ pointerType }) {
      if (pointerType !== 'touch') leave();
    },
  };
}
