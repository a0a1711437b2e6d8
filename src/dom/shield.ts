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

const claimedPresses = new WeakSet<Event>();
/** The shielded elements whose latest press was claimed. */
const claimants = new WeakSet<Element>();

/** Keeps a press from a control's ancestors, and leaves the browser to act on it. */
export function keep(press: PointerEvent): void {
  claimedPresses.add(press.nativeEvent);
}

/** Takes a press for a control. That also keeps it from selecting text or moving focus. */
export function claim(press: PointerEvent): void {
  press.preventDefault();
  keep(press);
}

/**
 * Stops an event for React's handlers only. `stopPropagation` would also keep it from the document,
 * where an open popover listens for a press outside itself.
 */
export function hideFromAncestors(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/** Whether an event began in a match for `selector` that is inside the element handling it. */
export function isOn(selector: string, { target, currentTarget }: SyntheticEvent): boolean {
  return currentTarget.contains((target as Element).closest(selector));
}

/** For a control's own buttons. React Aria stops their clicks, yet a link around them would act. */
export function spareLink(click: SyntheticEvent): void {
  if (click.currentTarget.parentElement?.closest('a, summary')) click.preventDefault();
}

export function hideIfClaimed(event: SyntheticEvent): void {
  if (claimants.has(event.currentTarget)) hideFromAncestors(event);
}

/**
 * Keeps a claimed press, and all that follows from it, from ancestors such as a row or a drawer.
 * It goes on a control's outermost element, so that handlers on the control's own parts still run.
 */
export const shield: Shield = {
  onPointerDownCapture(event) {
    claimants.delete(event.currentTarget);
  },
  onPointerDown(event) {
    if (claimedPresses.has(event.nativeEvent)) claimants.add(event.currentTarget);
    hideIfClaimed(event);
  },
  onPointerMove(event) {
    // A drag that an ancestor has begun natively listens for these on the window.
    if (event.buttons && claimants.has(event.currentTarget)) event.stopPropagation();
  },
  onPointerUp: hideIfClaimed,
  onTouchStart: hideIfClaimed,
  onTouchEnd: hideIfClaimed,
  onClick(event) {
    // A click from a key has no `detail`, and belongs to no press.
    if (!event.detail || !claimants.has(event.currentTarget)) return;
    hideFromAncestors(event);
    // An enclosing link or label would act on it.
    event.preventDefault();
  },
  onDoubleClick: hideIfClaimed,
};
