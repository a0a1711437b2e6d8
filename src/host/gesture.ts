import type { DOMAttributes, KeyboardEvent, SyntheticEvent } from 'react';
import { windowOf } from '../dom/element.js';
import { listen, stopAll, type Stop } from '../dom/listen.js';

/*
 * Who owns a gesture. The page does, until a component claims the pointer. From then until the
 * click that follows, that pointer's events stop at the component's `boundary`.
 */

interface Claim {
  claimant: Element;
  /** Whether the page heard the press, and so must hear its touch and mouse events end. */
  isTakenOver: boolean;
}

const claims = new WeakMap<Event, Claim>();
/** Touch, mouse and click events name no pointer, so they go by the last press or release. */
const lastPointerEvents = new WeakMap<Element, Event>();

function claimUntilRelease({ pointerId, target }: PointerEvent, claim: Claim) {
  const mark = (event: PointerEvent) => {
    if (event.pointerId !== pointerId) return;
    const isHeld = event.type === 'pointermove' && event.buttons > 0;
    // A move with no button down means that the release was lost, as to a context menu.
    if (isHeld || event.type === 'pointerup') claims.set(event, claim);
    if (!isHeld) stop();
  };
  const stop = listen(
    windowOf(target as Element),
    { pointermove: mark, pointerup: mark, pointercancel: mark },
    { capture: true },
  );
  return stop;
}

/** Claims a pointer as it is pressed. */
export function claim(press: PointerEvent, claimant = press.target as Element): void {
  if (claims.has(press)) return;
  claims.set(press, { claimant, isTakenOver: false });
  claimUntilRelease(press, claims.get(press)!);
}

/**
 * Claims a pointer whose press on `target` has turned out to be a drag of `element`. As when the
 * browser takes a press for a scroll, whoever heard the press gets a `pointercancel`, and no click
 * follows. The claim ends with the release. Stopping it is for an element that goes before then.
 */
export function takeOver(press: PointerEvent, target: Element, element: Element): Stop {
  const view = windowOf(element);
  const { pointerId, pointerType, isPrimary, clientX, clientY } = press;
  const pointer = { pointerId, pointerType, isPrimary, clientX, clientY };
  (target.isConnected ? target : element).dispatchEvent(
    new view.PointerEvent('pointercancel', { ...pointer, bubbles: true, composed: true }),
  );
  capturePointer(press, element);

  function swallow(event: MouseEvent) {
    // A click from a key has no `detail`.
    if (event.type === 'click' && !event.detail) return;
    event.preventDefault();
    event.stopPropagation();
  }
  // The click comes straight after the release.
  const onRelease = (event: PointerEvent) => event.pointerId === pointerId && view.setTimeout(stop);
  const stop: Stop = stopAll(
    claims.has(press)
      ? undefined
      : claimUntilRelease(press, { claimant: element, isTakenOver: true }),
    listen(
      view,
      {
        click: swallow,
        dragstart: swallow,
        // What follows a mouse by its mouse events has heard no cancel.
        ...(pointerType !== 'touch' && { mousemove: swallow }),
        // Left alone, the browser starts a fling, and spends the next tap on stopping it.
        touchmove(event) {
          if (event.cancelable && event.composedPath()[0] === target) event.preventDefault();
        },
        pointerup: onRelease,
        pointercancel: onRelease,
        // The release was lost, as to a context menu.
        pointermove: (event) => event.buttons || onRelease(event),
        pointerdown: (event) => event.isPrimary && stop(),
      },
      { capture: true, passive: false },
    ),
  );
  return stop;
}

/** Sends the rest of a gesture to an element, from over a frame or outside the window too. */
export function capturePointer(press: PointerEvent, element: Element): void {
  if (press.isTrusted && element.isConnected) element.setPointerCapture(press.pointerId);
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

/** A thumb's range input is for keys and speech only. */
const FIELD =
  'textarea, select, input:not([type=range]), [contenteditable]:not([contenteditable=false]), [role=spinbutton]';
const INTERACTIVE = `${FIELD}, a[href], button, summary, [role=button]`;

export const isField = (element: Element): boolean => element.matches(FIELD);

/** The link, button or field that `target` is in, if that is inside `parent`. */
export function interactiveChildOf(parent: Element, target: EventTarget): Element | undefined {
  const child = (target as Element).closest(INTERACTIVE);
  return child && child !== parent && parent.contains(child) ? child : undefined;
}

/** Keeps what is typed in a field from the type-ahead of a menu or a table around it. */
export function keepTyping(event: KeyboardEvent): void {
  const isEdit = /^(.|Backspace|Delete)$/u.test(event.key) && !event.ctrlKey && !event.metaKey;
  if (isEdit && isOn(FIELD, event)) hideFromAncestors(event);
}

/** For a control's own buttons. React Aria stops their clicks, yet a link around them would act. */
export function preventLinkAround(click: SyntheticEvent): void {
  if (click.currentTarget.parentElement?.closest('a, summary')) click.preventDefault();
}

function notePointer({ currentTarget, nativeEvent }: SyntheticEvent): void {
  lastPointerEvents.set(currentTarget, nativeEvent);
}

function lastClaim({ currentTarget }: SyntheticEvent) {
  return claims.get(lastPointerEvents.get(currentTarget)!);
}

function hideIfClaimed(event: SyntheticEvent): void {
  if (lastClaim(event)) hideFromAncestors(event);
}

function hideIfClaimedAtPress(event: SyntheticEvent): void {
  if (lastClaim(event)?.isTakenOver === false) hideFromAncestors(event);
}

export type Boundary = Pick<
  DOMAttributes<Element>,
  | `onPointer${'DownCapture' | 'UpCapture' | 'Down' | 'Move' | 'Up'}`
  | `onTouch${'Start' | 'End'}`
  | `onMouse${'Down' | 'Up'}`
  | 'onClick'
  | 'onDoubleClick'
  | 'onKeyDown'
>;

/** For a component's outermost element, so that handlers on its own parts still run. */
export const boundary: Boundary = {
  onPointerDownCapture: notePointer,
  onPointerUpCapture: notePointer,
  onPointerDown: hideIfClaimed,
  onPointerUp: hideIfClaimed,
  onPointerMove(event) {
    // A drag that an ancestor has begun natively listens for these on the window.
    if (claims.has(event.nativeEvent)) event.stopPropagation();
  },
  onTouchStart: hideIfClaimedAtPress,
  onTouchEnd: hideIfClaimedAtPress,
  onMouseDown: hideIfClaimedAtPress,
  onMouseUp: hideIfClaimedAtPress,
  onClick(event) {
    // A click from a key has no `detail`, and belongs to no press.
    const claim = event.detail ? lastClaim(event) : undefined;
    if (!claim) return;
    hideFromAncestors(event);
    // A link or a label around the component would act on it.
    if (!interactiveChildOf(claim.claimant, event.target)) event.preventDefault();
  },
  onDoubleClick: hideIfClaimed,
  onKeyDown: keepTyping,
};
