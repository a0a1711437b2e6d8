import type { DOMAttributes, PointerEvent, SyntheticEvent } from 'react';

export type Shield = Pick<
  DOMAttributes<Element>,
  | 'onPointerDownCapture'
  | 'onPointerDown'
  | 'onPointerMove'
  | 'onPointerUp'
  | 'onTouchStart'
  | 'onTouchEnd'
  | 'onClick'
  | 'onDoubleClick'
>;

export interface Guard {
  /** Takes a press for the control. That also keeps it from selecting text or moving focus. */
  claim(press: PointerEvent): void;
  /** For the control's outermost element, so that handlers on its own parts still run. */
  shield: Shield;
}

/**
 * Stops an event for React's handlers only. `stopPropagation` would also keep it from the document,
 * where an open popover listens for a press outside itself.
 */
export function hideFromAncestors(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/** Keeps the presses that a control takes from its ancestors, such as a row or a drawer. */
export function createGuard(): Guard {
  let isClaimed = false;
  const hide = (event: SyntheticEvent) => {
    if (isClaimed) hideFromAncestors(event);
  };
  return {
    claim(press) {
      press.preventDefault();
      isClaimed = true;
    },
    shield: {
      onPointerDownCapture: () => void (isClaimed = false),
      onPointerDown: hide,
      onPointerUp: hide,
      onTouchStart: hide,
      onTouchEnd: hide,
      onDoubleClick: hide,
      onPointerMove(event) {
        // A drag that an ancestor has begun natively listens for these on the window.
        if (isClaimed && event.buttons) event.stopPropagation();
      },
      onClick(event) {
        // A click from a key has no `detail`, and belongs to no press.
        if (!isClaimed || !event.detail) return;
        hideFromAncestors(event);
        // An enclosing link or label would act on it.
        event.preventDefault();
      },
    },
  };
}
